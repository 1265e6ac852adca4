import katex from 'katex';

const MACROS = Object.fromEntries(
  ['P', 'r', 'n', 't'].map((symbol) => [`\\${symbol}`, `{\\htmlClass{q q-${symbol}}{${symbol}}}`]),
);

/** Lets a long formula break before each outermost equals sign, where KaTeX would break after it. */
function breakBeforeEquals(tex: string): string {
  let depth = 0;
  return tex.replace(/\\left\b|\\right\b|\\approx\b|\\.|[{}=]/g, (token) => {
    if (token === '{' || token === '\\left') depth += 1;
    if (token === '}' || token === '\\right') depth -= 1;
    return depth === 0 && (token === '=' || token === '\\approx') ? `\\allowbreak ${token}\\nobreak ` : token;
  });
}

/** TeX to HTML and MathML. `where` names the source for the error. A display formula can still wrap. */
export function typesetTex(tex: string, display: boolean, where: string): string {
  if (/(?<!\\)%/.test(tex)) {
    throw new Error(
      `${where}: found a bare % in "${tex}", which would drop the rest of the line; expected \\%.`,
    );
  }
  try {
    const html = katex.renderToString(display ? `\\displaystyle ${breakBeforeEquals(tex)}` : tex, {
      macros: { ...MACROS },
      trust: ({ command }) => command === '\\htmlClass',
      strict: (code) => (code === 'htmlExtension' ? 'ignore' : 'error'),
    });
    // The annotation repeats the TeX, private macros and all, to no one's benefit.
    return html.replace(/<annotation.*?<\/annotation>/s, '');
  } catch (cause) {
    throw new Error(`${where}: found "${tex}"; expected valid TeX. ${(cause as Error).message}`, { cause });
  }
}
