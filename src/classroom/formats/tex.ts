import { escaped } from './markup';

// An example's formulas, filled in for a platform that has neither the site's macros nor its styles.

/** The text for a slot. */
export type Slots = (name: string) => string;

const SLOT = /@\{([\w-]+)\}/g;

/** Drops the site's colors, and brackets each slot that holds a negative operand: 1 + (−0.01). */
function plainTex(tex: string, slots: Slots): string {
  return tex
    .replace(/\\htmlClass\{[^}]*\}/g, '')
    .replace(/\\([Prnt])(?![a-zA-Z])/g, '{$1}')
    .replace(SLOT, (slot, name: string, offset: number, whole: string) => {
      const isOperand =
        /(\+|-|\\times)\s*$/.test(whole.slice(0, offset)) || whole[offset + slot.length] === '^';
      return isOperand && slots(name).startsWith('−') ? `{(${slot})}` : slot;
    });
}

function figureAsTex(text: string): string {
  return text.replace(/ ?[\p{L}’][\p{L}’ ]*|[^\d.()/+=-]/gu, (part) => {
    if (part === '−') return '-';
    if (part === ',') return '{,}';
    if (part === '×') return '\\times ';
    return /[$%&#_{}]/.test(part) ? `\\${part}` : `\\text{${part.replace(/[\\^~]/, ' ')}}`;
  });
}

/** For MathJax. */
export function filledTex(tex: string, slots: Slots): string {
  return plainTex(tex, slots).replace(SLOT, (_, name: string) => `{${figureAsTex(slots(name))}}`);
}

const SIGNS: Record<string, string> = {
  '-': '−',
  '~': ' ',
  '&': '',
  '\\times': ' × ',
  '\\cdot': ' · ',
  '\\div': ' ÷ ',
  '\\to': ' → ',
  '\\Rightarrow': ' ⇒ ',
  '\\approx': ' ≈ ',
  '\\le': ' ≤ ',
  '\\ge': ' ≥ ',
  '\\pm': '±',
  '\\sum': 'Σ',
  '\\sqrt': '√',
  '\\infty': '∞',
  '\\dots': '…',
  '\\ldots': '…',
  '\\cdots': '…',
  '\\lceil': '⌈',
  '\\rceil': '⌉',
  '\\lfloor': '⌊',
  '\\rfloor': '⌋',
  '\\ln': 'ln ',
  '\\log': 'log ',
  '\\max': 'max',
  '\\min': 'min',
  '\\quad': ' ',
  '\\qquad': ' ',
  '\\,': ' ',
  '\\;': ' ',
  '\\ ': ' ',
  '\\!': '',
  '\\$': '$',
  '\\%': '%',
  '\\left': '',
  '\\right': '',
  '\\allowbreak': '',
  '\\mathrm': '',
  '\\mathit': '',
};

/** Whether a part of a fraction reads as one thing on a line: no sign or space outside its brackets. */
function isOneTerm(html: string): boolean {
  let bare = html.replace(/<(su[bp])>.*?<\/\1>/g, '');
  while (/\([^()]*\)/.test(bare)) bare = bare.replace(/\([^()]*\)/g, '');
  return !/[ +−×/]/.test(bare);
}

/** On one line, with `sup` and `sub`. A command that is not listed above stays as it is, for a test to find. */
export function texAsHtml(tex: string, slots: Slots): string {
  const tokens = plainTex(tex, slots).match(/@\{[\w-]+\}|\\text\{[^{}]*\}|\\[a-zA-Z]+|\\.|[^]/g) ?? [];
  const term = (html: string): string => (isOneTerm(html.trim()) ? html.trim() : `(${html.trim()})`);

  const next = (before = ''): string => {
    const token = tokens.shift() ?? '';
    if (token === '{') return group();
    if (token === '^') return `<sup>${next().trim()}</sup>`;
    if (token === '_') return `<sub>${next().trim()}</sub>`;
    if (token === '\\text') return next();
    if (token === '\\sqrt') return `√(${next()})`;
    if (token.startsWith('@{')) return escaped(slots(token.slice(2, -1)));
    if (token.startsWith('\\text{')) return escaped(token.slice(6, -1).replaceAll('\\', ''));
    if (!/^\\[dt]?frac$/.test(token)) return SIGNS[token] ?? escaped(token);
    const fraction = `${term(next())}/${term(next())}`;
    // Beside another factor, a fraction on one line would change its meaning.
    const following = tokens.find((each) => each !== ' ') ?? '=';
    const standsAlone =
      /(^|[=+−(×≈→,])\s*$/.test(before) && /^([=+\-)},]|\\(right|times|to|approx))$/.test(following);
    return standsAlone ? fraction : `(${fraction})`;
  };
  const group = (): string => {
    let html = '';
    while (tokens.length && tokens[0] !== '}') html += next(html);
    tokens.shift();
    return html;
  };
  return group().replace(/\s+/g, ' ').trim();
}
