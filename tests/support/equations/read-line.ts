import { around, Exact } from './interval';

// Reads the MathML that the page shows, so that brackets and signs count as a reader sees them.

const RELATIONS = ['=', '≈', '→', '<', '>'];
const FUNCTIONS = ['ln', 'max', 'min'];
const CLOSERS = { '(': ')', '[': ']' };
const SAME_AS = { '⋅': '×', '÷': '/', '-': '−', '&lt;': '<', '&gt;': '>' };
const FIGURE = /^(≈)?([−-])?(\$)?(\d[\d,]*(?:\.(\d*))?)(?: × 10([⁰¹²³⁴-⁹]+))?(…)?(%)?(?: [a-z-]+)?$/;

/** "$1,024.50", "0.0041…", "6.09%", "≈$1.2 × 10²⁰", "3 years" or "(7/12)". Undefined for anything else. */
export function readFigure(text) {
  const [, top, bottom] = /^\((\d[\d,]*)\/(\d+)\)$/.exec(text) ?? [];
  if (top) {
    const whole = readFigure(top);
    const value = whole.value.div(bottom);
    return { ...whole, value, range: around(value) };
  }
  const match = FIGURE.exec(text ?? '');
  if (!match) return undefined;
  const [, approximate, minus, dollar, digits, decimals = '', tens = '⁰', cut, percent] = match;
  const exponent = Number([...tens].map((digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'.indexOf(digit)).join('')) - (percent ? 2 : 0);
  const value = new Exact(`${minus ? '-' : ''}${digits.replaceAll(',', '')}e${exponent}`);
  const unitAt = (least) => new Exact(`1e${exponent - Math.max(decimals.length, least)}`);
  const isCut = Boolean(approximate || cut);
  return {
    value,
    isCut,
    range: around(value, isCut ? unitAt(0).div(2) : 0),
    // Trailing zeros are dropped, so "5%" as an answer still claims four places.
    answerUnit: unitAt(isCut ? 0 : dollar ? 2 : 4),
    ruleUnit: unitAt(2),
  };
}

function elementsOf(mathml) {
  const open = [{ children: [] }];
  for (const [, closes, tag, attributes, text] of mathml.matchAll(/<(\/)?(\w+)([^>]*)>|([^<]+)/g)) {
    if (text) open.at(-1).text += text;
    else if (closes) open.pop();
    // The currency's name is the end of a name such as "today’s dollars", and no figure.
    else if (attributes.includes('data-slot="currency-')) open.push({ text: '', children: [] });
    else {
      const element = { tag, isSlot: attributes.includes('data-slot'), text: '', children: [] };
      open.at(-1).children.push(element);
      if (!attributes.endsWith('/')) open.push(element);
    }
  }
  return open[0].children;
}

const textOf = ({ text, children }) => (text + children.map(textOf).join('')).replace(/\s/g, ' ');
const apply = (operation, ...operands) => ({ operation, operands });

/** Signs as strings, and everything else as a tree. Braces are invisible, so they group nothing. */
function tokensOf(element) {
  const { tag, children, isSlot } = element;
  const part = (index) => readSides(tokensOf(children[index])).sides[0];
  if (tag === 'mfrac') return [apply('/', part(0), part(1))];
  if (tag === 'msup') return [...tokensOf(children[0]), '^', part(1)];
  if (tag === 'msqrt') return [apply('^', readSides(children.flatMap(tokensOf)).sides[0], constant('0.5'))];
  if (tag === 'mroot') return [apply('^', part(0), apply('/', constant('1'), part(1)))];
  if (tag === 'msub') return [{ name: children.map(textOf).join(' ') }];
  if (tag === 'msubsup') return [{ name: children.slice(0, 2).map(textOf).join(' ') }, '^', part(2)];
  if (children.length) return children.flatMap(tokensOf);

  const text = textOf(element)
    .replace(/\u2061/g, '')
    .trim();
  if (isSlot) {
    // A minus is a sign of its own, so that one left outside brackets is read as a reader would.
    const isBracketed = text.startsWith('(−');
    const [, minus, size] = /^(−?)(.*)$/.exec(isBracketed ? text.slice(1, -1) : text);
    const figure = readFigure(size);
    if (!figure) throw new SyntaxError(`"${text}" is not a figure`);
    const tokens = [minus, { figure, slot: minus + size }].filter(Boolean);
    return isBracketed ? ['(', ...tokens, ')'] : tokens;
  }
  if (!text || text === '$') return [];
  if (text === '%') return ['×', constant('0.01')];
  if (readFigure(text)) return [constant(text)];
  return [
    tag === 'mo' || FUNCTIONS.includes(text) || /^[/∣]$/.test(text)
      ? (SAME_AS[text] ?? text)
      : { name: text },
  ];
}

const constant = (text) => ({ figure: readFigure(text) });

function readSides(tokens) {
  let at = 0;
  const take = (...signs) => (signs.includes(tokens[at]) ? tokens[at++] : undefined);
  const startsFactor = () =>
    typeof tokens[at] === 'object' || tokens[at] in CLOSERS || FUNCTIONS.includes(tokens[at]);

  function listUntil(closer) {
    const items = [sum()];
    while (take(',')) items.push(sum());
    if (!take(closer)) throw new SyntaxError(`"${closer}" is missing`);
    return items;
  }
  function atom() {
    const token = tokens[at++];
    if (typeof token === 'object') return token;
    if (token in CLOSERS) return listUntil(CLOSERS[token])[0];
    if (token === '∣') return apply('abs', ...listUntil('∣'));
    if (FUNCTIONS.includes(token)) return apply(token, ...(take('(') ? listUntil(')') : [factor()]));
    throw new SyntaxError(`"${token}" was not expected`);
  }
  function factor() {
    if (take('−')) return apply('negate', factor());
    const base = atom();
    if (!take('^')) return base;
    return base.name === 'e' ? apply('exp', atom()) : apply('^', base, atom());
  }
  function product() {
    let tree = factor();
    for (let sign; (sign = take('×', '/') ?? (startsFactor() && '×'));) tree = apply(sign, tree, factor());
    return tree;
  }
  function sum() {
    let tree = product();
    for (let sign; (sign = take('+', '−'));) tree = apply(sign, tree, product());
    return tree;
  }

  const line = { sides: [sum()], relations: [] };
  for (let relation; (relation = take(...RELATIONS)); line.sides.push(sum())) line.relations.push(relation);
  if (at < tokens.length) throw new SyntaxError(`"${tokens[at]}" was not expected`);
  return line;
}

/** The sides of a line as trees, and the signs between them. A leading name, as in "A = …", is its `subject`. */
export function readLine(mathml) {
  const { sides, relations } = readSides(elementsOf(mathml).flatMap(tokensOf));
  return sides[0].name && relations.length
    ? { subject: sides[0].name, sides: sides.slice(1), relations: relations.slice(1) }
    : { sides, relations };
}

/** Near enough to the line as shown to find it by, in a message. */
export const lineText = (mathml) =>
  mathml
    .replace(/<(mfrac|msup)>/g, '$1{')
    .replace(/<\/(mfrac|msup)>/g, '}')
    .replace(/(<[^>]*>|\s)+/g, ' ')
    .trim();
