import postcss from 'postcss';
import selectorParser, { type Node, type Selector } from 'postcss-selector-parser';

export interface PageNames {
  ids: Set<string>;
  /** Its classes and data attributes, and every word of its scripts, since any of those may become one. */
  words: Set<string>;
  /** The starts of names that a script completes, such as `tone-`. */
  prefixes: string[];
}

// Every page has much the same rules.
const parsed = new Map<string, Selector[]>();

function selectorsIn(list: string): Selector[] {
  const selectors = parsed.get(list) ?? selectorParser().astSync(list).nodes;
  parsed.set(list, selectors);
  return selectors;
}

/** `data-from-top` is `fromTop` to a script. */
const datasetKey = (attribute: string): string =>
  attribute.slice('data-'.length).replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

function canMatch(selector: Selector, page: PageNames): boolean {
  const isNamed = (name: string): boolean =>
    page.words.has(name) || page.prefixes.some((prefix) => name.startsWith(prefix));
  return selector.nodes.every((node: Node) => {
    if (node.type === 'class') return isNamed(node.value);
    if (node.type === 'id') return page.ids.has(node.value);
    if (node.type === 'attribute' && node.attribute.startsWith('data-'))
      return isNamed(node.attribute) || page.words.has(datasetKey(node.attribute));
    if (node.type === 'pseudo' && /^:(is|where|has)$/.test(node.value))
      return node.nodes.some((inner) => canMatch(inner, page));
    return true;
  });
}

/** Drops the selectors that can never match on a page, and then the formula fonts that no rule names. */
export function keepUsedStyles(css: string, page: PageNames): string {
  const root = postcss.parse(css);
  root.walkRules((rule) => {
    if (rule.parent?.type === 'atrule' && rule.parent.name.endsWith('keyframes')) return;
    const kept = selectorsIn(rule.selector).filter((selector) => canMatch(selector, page));
    if (kept.length) rule.selector = kept.join(',');
    else rule.remove();
  });

  let named = '';
  root.walkRules((rule) => rule.walkDecls(/^(font|--)/, ({ value }) => void (named += value)));
  root.walkAtRules((rule) => {
    const family = rule.name === 'font-face' && rule.toString().match(/KaTeX_[^\W_]+/)?.[0];
    if (family ? !named.includes(family) : rule.nodes?.length === 0) rule.remove();
  });
  return root.toString();
}
