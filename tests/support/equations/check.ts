import { filledTypeset } from '../../../src/build/typeset/formula-templates';
import { slotText } from '../../../src/kit/example/evaluate';
import { figureText } from '../../../src/kit/example/figure';
import { around, Exact, meet, OPERATIONS, rangeText, widen } from './interval';
import { lineText, readFigure, readLine } from './read-line';

/** Slots that stand for a letter, besides one named as the letter is. */
const USUAL_SLOTS = { A: 'balance', N: 'periods', D: 'deposit', n: 'frequency', m: 'deposits', r: 'rate' };

/** Formulas stand in short tables, so the top of each table is enough. */
const MOST_ROWS = 12;

const leavesOf = (tree) => tree.operands?.flatMap(leavesOf) ?? [tree];
const loneFigure = (tree) => (tree.operation === 'negate' ? tree.operands[0] : tree).figure;

/** `names` gives each name's range. `asTyped` takes cut figures at the digits shown, as a calculator would. */
export function valueOf(tree, options = {}) {
  const { operation, operands, name, figure } = tree;
  if (operation) return OPERATIONS[operation](...operands.map((operand) => valueOf(operand, options)));
  if (figure) return options.asTyped ? around(figure.value) : figure.range;
  if (!options.names) throw new SyntaxError(`"${name}" has no number`);
  return options.names[name];
}

/** Every formula on show, in steps and in tables, with the MathML of its two lines. */
export function displayedFormulas(worked, template) {
  const { definition, outcome } = worked;
  const typeset = filledTypeset(definition.id, template);
  const rows = Object.values(outcome.tables).flatMap((table) =>
    Array.from({ length: Math.min(table?.length ?? 0, MOST_ROWS) }, (_, index) =>
      table.row(index, index + 1),
    ),
  );
  const inTables = rows.flatMap((row) => row.filter((cell) => cell.formula).map((use) => ({ use, row })));
  return [...outcome.steps.map((use) => ({ use })), ...inTables].map(({ use, row }) => {
    const html = typeset(use.formula, (name) => slotText(worked, use, name));
    const line = (form) => new RegExp(`class="in-${form}".*?(<math.*?</math>)`, 's').exec(html)?.[1];
    return { key: use.formula, use, row, symbols: line('symbols'), numbers: line('numbers') };
  });
}

/** Throws unless each side gives the next. */
function checkNumbers({ sides, relations }, asTyped) {
  let reached = valueOf(sides[0], { asTyped });
  relations.forEach((relation, index) => {
    const side = sides[index + 1];
    const shown = valueOf(side);
    const answer = (relations[index + 1] ?? '') !== '=' && loneFigure(side);
    const byRule = relation === '→' || relation === '≈';
    // A rule may round up, so each figure can be off by anything short of its last place.
    const units = leavesOf(side).map(({ figure }) => figure.ruleUnit);
    const allowed = byRule
      ? Exact.sum(...units).times(0.999999999)
      : answer && !answer.isCut
        ? answer.answerUnit.div(2)
        : 0;
    const ordered = { '<': reached[0].lt(shown[1]), '>': reached[1].gt(shown[0]) }[relation];
    const stopsAtZero = relation === '→' && reached[1].lt(0) && shown[1].isZero();
    const applies = !asTyped || (answer && !answer.isCut);
    if (applies && !stopsAtZero && !(ordered ?? meet(reached, widen(shown, allowed))))
      throw new RangeError(`${asTyped ? 'typed as shown, ' : ''}it gives ${rangeText(reached)}`);
    reached = valueOf(side, { asTyped });
  });
}

/** What a name may stand for: a slot called after it, an input of its color, or the subject of a step. */
function meaningsOf(name, { use }, worked, subjects) {
  const inputs = Object.entries(worked.definition.inputs).filter(([, { symbol }]) => symbol === name);
  const slug = name.length > 1 ? name.toLowerCase().replaceAll(' ', '-') : name;
  // A calculator's key or an input such as "n" is not the letter of that name unless it has the letter's color.
  const own = name.length > 1 ? slotText(worked, use, slug) : use.values?.[name];
  const texts = [...inputs.map(([input]) => input), USUAL_SLOTS[name] ?? ''].map((slot) =>
    slotText(worked, use, slot),
  );
  const ranges = [own, ...texts].flatMap((text) => readFigure(text) ?? []).map(({ range }) => range);
  return [...ranges, ...(subjects.get(name) ?? [])];
}

/** Every way to give the names values. One with no known meaning takes a figure of the line in numbers, in order. */
function* bindings([name, ...later], meanings, figures) {
  if (!name) return yield {};
  const choices = meanings[name].length
    ? meanings[name].map((range) => [range, figures])
    : figures.map((range, index) => [range, figures.slice(index + 1)]);
  for (const [range, left] of choices)
    for (const rest of bindings(later, meanings, left)) yield { ...rest, [name]: range };
}

function rowFigures(row, { outcome }) {
  const figures = row.map((cell) => (cell.result ? outcome.results[cell.result] : cell));
  return figures
    .flatMap((figure) => (figure?.kind ? readFigure(figureText(figure)) : []))
    .map(({ value, answerUnit }) => around(value, answerUnit.div(2)));
}

/** Throws unless the line in symbols comes to what the line in numbers does, or in a table to a figure in its row. */
function checkSymbols(formula, numbers, worked, subjects) {
  const { subject, sides, relations } = readLine(formula.symbols);
  if (subject?.length === 1 && numbers?.subject?.length === 1 && subject !== numbers.subject)
    throw new RangeError(`it finds ${subject}, and the numbers find ${numbers.subject}`);
  if (!numbers && !formula.row) throw new RangeError('it has no line in numbers');

  const targets = numbers ? [valueOf(numbers.sides[0])] : rowFigures(formula.row, worked);
  const firstUnequal = relations.findIndex((relation) => relation !== '=');
  const equal = firstUnequal < 0 ? sides : sides.slice(0, firstUnequal + 1);
  const names = [...new Set(equal.flatMap(leavesOf).flatMap(({ name }) => name ?? []))];
  const meanings = Object.fromEntries(
    names.map((name) => [name, meaningsOf(name, formula, worked, subjects)]),
  );
  const slots = (numbers?.sides ?? []).flatMap(leavesOf).flatMap(({ slot }) => readFigure(slot) ?? []);

  for (const bound of bindings(
    names,
    meanings,
    slots.map(({ range }) => range),
  )) {
    const values = () => equal.map((side) => valueOf(side, { names: bound }));
    let holds = false;
    // A wrong choice of values can leave the line with no value at all.
    faultIn(() => (holds = values().every((value) => targets.some((target) => meet(value, target)))));
    if (holds) return;
  }
  const known = names.map((name) => `${name}: ${meanings[name].map(rangeText).join(' or ') || 'any figure'}`);
  throw new RangeError(`it does not come to ${targets.map(rangeText).join(' or ')} (${known.join('; ')})`);
}

function faultIn(check) {
  try {
    check();
    return undefined;
  } catch (error) {
    if (error instanceof RangeError || error instanceof SyntaxError) return error.message;
    throw error;
  }
}

/** A message for each false line among `formulas`, which are all those of one worked example. */
export function falseLines(worked, formulas, { asTyped = false } = {}) {
  const faults = [];
  const report = (formula, form, check) => {
    const fault = faultIn(check);
    if (fault) faults.push(`"${formula.key}" in ${form}, ${lineText(formula[form])}: ${fault}`);
    return !fault;
  };

  const subjects = new Map();
  const sound = [];
  for (const formula of formulas) {
    if (!formula.numbers) sound.push([formula]);
    else
      report(formula, 'numbers', () => {
        const line = readLine(formula.numbers);
        checkNumbers(line, false);
        if (asTyped) checkNumbers(line, true);
        sound.push([formula, line]);
        const { subject } = formula.symbols ? readLine(formula.symbols) : line;
        // Later steps may go on from the figure as printed, or from all its digits.
        const values = [line.sides[0], line.sides.at(-1)].map((side) => valueOf(side));
        subjects.set(subject, [...(subjects.get(subject) ?? []), ...values]);
      });
  }
  for (const [formula, line] of sound)
    if (formula.symbols) report(formula, 'symbols', () => checkSymbols(formula, line, worked, subjects));
  return faults;
}
