import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { HTMLElement, type Node, parse } from 'node-html-parser';
import { DOLLAR_EXAMPLE, KEEPS_ITS_OWN } from '../../islands/book/static-money';
import { AUTHORED_MONEY } from '../../numbers/dollar-text';
import { rewritePages } from './built-site';

const ISLANDS = '[data-part], [data-practice]';
const NOT_PROSE = 'head, script, style, noscript, template, select, textarea, svg, code, pre';

/** Wraps each amount and money word of a page's own text in `<span data-money>`, and changes nothing else. */
export function markMoney(html: string): string {
  const page = parse(html);
  if (page.querySelector(DOLLAR_EXAMPLE)) return html;
  const skipped = new Set<Node>(page.querySelectorAll([ISLANDS, NOT_PROSE, KEEPS_ITS_OWN].join()));
  const textsIn = (node: Node): Node[] => {
    if (skipped.has(node)) return [];
    return node instanceof HTMLElement ? node.childNodes.flatMap(textsIn) : [node];
  };
  let [marked, done] = ['', 0];
  for (const { range } of textsIn(page)) {
    marked += html.slice(done, range[0]);
    marked += html.slice(...range).replace(AUTHORED_MONEY, (money) => `<span data-money>${money}</span>`);
    done = range[1];
  }
  return marked + html.slice(done);
}

/** Lets authors write plain dollars: the browser rewrites what is marked, for a reader who chose another currency. */
export const moneyMarks: AstroIntegration = {
  name: 'money-marks',
  hooks: { 'astro:build:done': ({ dir }) => rewritePages(fileURLToPath(dir), markMoney) },
};
