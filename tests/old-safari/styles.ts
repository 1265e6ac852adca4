import { generate, parse, walk } from 'css-tree';
import { bcd, below, isSupported, missingNames, needs } from './support.ts';

/** What the oldest Safari skips at no cost to the reader, or has under the prefix that the build adds. */
const HARMLESS = new Set([
  'break-after',
  'break-before',
  'content-visibility',
  'contain-intrinsic-block-size',
  'forced-color-adjust',
  'overflow-anchor',
  'overscroll-behavior',
  'overscroll-behavior-x',
  'overscroll-behavior-y',
  // MDN dates `start` here by flex layout. The build writes this shorthand for grids.
  'place-items',
  'scrollbar-gutter',
  'scrollbar-width',
  'size-adjust',
  'text-wrap',
]);

const everyEntry = (entry) => below(entry).flatMap((pair) => [pair, ...everyEntry(pair[1])]);

const missingFunctions = missingNames(everyEntry(bcd.css.types));
const missingSelectors = missingNames(below(bcd.css.selectors));
const missingAtRules = missingNames(below(bcd.css['at-rules']));

function declarationProblem({ property, value }, block) {
  const entry = bcd.css.properties[property];
  const isPrefixedToo = block?.children.some((other) => other.property === `-webkit-${property}`);
  if (!entry || HARMLESS.has(property) || isPrefixedToo) return;
  if (!isSupported(entry)) return `${property} ${needs(entry)}.`;
  const parts = value.children?.toArray() ?? [];
  if (property === 'text-decoration' && parts.length > 1)
    return 'The text-decoration shorthand needs Safari 26.2. Use its longhands.';
  const keyword = parts.find(({ name }) => entry[name]?.__compat && !isSupported(entry[name]))?.name;
  if (keyword) return `${property}: ${keyword} ${needs(entry[keyword])}.`;
}

function problemWith(node, { block, rule }) {
  const lacking = (missing, shown) => missing.has(node.name) && `${shown} ${needs(missing.get(node.name))}.`;
  switch (node.type) {
    case 'Declaration':
      return declarationProblem(node, block);
    case 'Function':
      return lacking(missingFunctions, `${node.name}()`);
    case 'PseudoClassSelector':
    case 'PseudoElementSelector':
      return !/^-(webkit|moz)-/.test(node.name) && lacking(missingSelectors, `:${node.name}`);
    case 'Atrule':
      return node.name !== 'page' && lacking(missingAtRules, `@${node.name}`);
    case 'Dimension':
      return (
        /^(cq\w+|r?lh|r?cap|rch|rex)$/.test(node.unit) && `The unit ${node.unit} needs Safari 16 or later.`
      );
    case 'FeatureRange':
      return 'A range in a media query needs Safari 16.4.';
    case 'NestingSelector':
      return rule && 'Nesting needs Safari 16.5.';
  }
}

/** What a built style sheet uses that the oldest Safari lacks, outside any `@supports`. */
export function styleProblems(css) {
  const problems = [];
  walk(parse(css, { parseCustomProperty: true }), function (node, item) {
    if (node.type === 'Atrule' && node.name === 'supports' && !generate(node.prelude).startsWith('not'))
      return walk.skip;
    if (node.type === 'AtrulePrelude' && this.atrule.name === 'supports') return walk.skip;
    // The declaration before it is its fallback.
    if (node.type === 'Declaration' && item?.prev?.data.property === node.property) return walk.skip;
    const message = problemWith(node, this);
    if (message) problems.push({ message, near: generate(this.rule ?? node).slice(0, 160) });
  });
  return problems;
}
