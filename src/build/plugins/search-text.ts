import { type HTMLElement, parse } from 'node-html-parser';

const escapeText = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const SPACED_SIGNS = /^[=+×≈<>≤≥]$/;

/** MathML on one line, as in `P(1 + r/n)^(nt)`. */
function inOneLine(node: HTMLElement): string {
  if (!node.children.length) {
    const isSpaced = SPACED_SIGNS.test(node.text) || (node.text === '−' && node.previousElementSibling);
    return isSpaced ? ` ${node.text} ` : node.text;
  }
  const parts = node.children.map(inOneLine);
  const [first = '', second = ''] = parts;
  const grouped = (text: string): string => (/^(.|\$?[\d.,]+|\([^()]*\))$/.test(text) ? text : `(${text})`);
  switch (node.localName) {
    case 'mfrac':
      return `${grouped(first)}/${grouped(second)}`;
    case 'msup':
      return `${first}^${grouped(second)}`;
    case 'msub':
      return `${first}_${second}`;
    case 'msubsup':
      return `${first}_${second}^${grouped(parts[2] ?? '')}`;
    case 'msqrt':
      return `√${grouped(parts.join(''))}`;
    case 'mroot':
      return `${grouped(first)}^(1/${grouped(second)})`;
    default:
      return parts.join('');
  }
}

/** Pagefind leads a match to the last heading before it that has an id. */
function markSections(all: (selector: string) => HTMLElement[]): void {
  // After a fold or an example, the section around it goes on.
  let section: HTMLElement | undefined;
  for (const block of all(':is(h1, h2[id], .fold, .on-lesson)')) {
    if (/^h\d/.test(block.localName)) section = block;
    else if (section && block.nextElementSibling?.matches(':not(h2, .fold, .on-lesson)'))
      block.after(
        `<h4 id="${section.id || 'content'}" data-pagefind-weight="0">${escapeText(section.text)}</h4>`,
      );
  }
  for (const title of all(
    ':is(.glossary dt, .fold > summary, section[id] > :is(h2, h3), .example-head h3)',
  )) {
    const id = title.closest('[id]:not(main)')?.id;
    if (id) title.replaceWith(`<h3 id="${id}">${escapeText(title.text)}</h3>`);
  }
}

/**
 * A page as it first reads, for the index. Pagefind would leave a hole for each field and formula, and would index
 * hidden passages along with the shown ones.
 */
export function searchText(html: string): string {
  const page = parse(html);
  const all = (selector: string): HTMLElement[] => page.querySelectorAll(`[data-pagefind-body] ${selector}`);

  for (const element of all(':is([hidden], .field-message, .field-note, .field-today)')) element.remove();
  for (const box of all('.field-box')) {
    const text = box.getAttribute('data-text');
    if (text === undefined)
      throw new Error('Found a .field-box with no data-text; expected the field’s value.');
    box.replaceWith(escapeText(text));
  }
  for (const field of all('.field')) field.replaceWith(escapeText(field.text));
  for (const control of all('[data-part="Field"] :is(input, select)'))
    throw new Error(
      `Found the field "${control.getAttribute('name')}" outside a .field-box; expected it in one.`,
    );
  for (const formula of all(':is(.inline-math, .formula)')) {
    const math = formula.querySelector('math');
    if (!math) throw new Error('Found a formula with no <math>; expected KaTeX’s MathML.');
    formula.removeAttribute('data-pagefind-ignore').set_content(escapeText(inOneLine(math)));
  }
  markSections(all);
  // The label of a fold, such as "Show the answer", is no part of the text around it.
  for (const label of all('summary'))
    if (!/[.?!]$/.test(label.text.trim()) && !label.querySelector('h2, h3')) label.replaceWith(' ');
  // Pagefind would run these together with what follows, into one word.
  for (const element of all(':is(dt, dd, summary)')) element.after(' ');
  // Styles alone part a figure from a label before it.
  for (const figure of all('.result'))
    if (/\p{L}$/u.test(figure.previousSibling?.text ?? '')) figure.before(' ');
  return page.toString();
}
