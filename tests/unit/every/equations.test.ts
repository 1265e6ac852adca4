import { describe, expect, test } from 'vitest';
import { definitions, formulasOf } from '../../../src/catalog/all-examples';
import { sweptRuns } from '../../sweeps';
import { displayedFormulas, falseLines } from '../../support/equations/check';
import { casesFor } from '../../support/example-cases';
import { seededExamples } from '../../support/seeded-examples';

const arithmeticIn = (id, formulas) => formulas.filter(({ key }) => !casesFor(id).notArithmetic?.[key]);

test.each(Object.keys(definitions))('every equation that %s shows is true as shown', async (id) => {
  const unseen = new Set(Object.keys(formulasOf(id)));
  const faults = new Map();
  for (const { worked, link } of await seededExamples(
    definitions[id],
    sweptRuns(200).numRuns,
    casesFor(id).formulaLinks,
  )) {
    const formulas = displayedFormulas(worked);
    for (const { key } of formulas) unseen.delete(key);
    // At the defaults, a reader who types the digits shown must get the answer shown.
    for (const fault of falseLines(worked, arithmeticIn(id, formulas), { asTyped: link === '?' })) {
      const [line] = fault.split(',');
      if (!faults.has(line)) faults.set(line, `${fault}, at ${link}`);
    }
  }
  expect([...faults.values()].join('\n')).toBe('');
  expect([...unseen], `never shown: add to formulaLinks in ${id}.cases.ts, or remove them`).toEqual([]);
});

test('every exception names a formula that exists', () => {
  for (const id of Object.keys(definitions))
    expect(Object.keys(formulasOf(id))).toEqual(
      expect.arrayContaining(Object.keys(casesFor(id).notArithmetic ?? {})),
    );
});

describe('the check catches', () => {
  const [plus, minus] = ['<mo>+</mo>', '<mo>−</mo>'];
  const swap = (a, b) => (line) =>
    line.replace(new RegExp(`${a}|${b}`, 'g'), (found) => (found === b ? a : b));
  const first = (from, to) => (line) => line.replace(from, to);

  test.each([
    ['2 + i for 1 + i', 'cd', 'factor', 'symbols', first('<mn>1</mn>', '<mn>2</mn>')],
    ['2 + i in numbers', 'cd', 'set-up', 'numbers', first('<mn>1</mn>', '<mn>2</mn>')],
    ['a flipped sign in symbols', 'mortgage', 'payment', 'symbols', first(minus, plus)],
    ['a flipped sign in numbers', 'mortgage', 'payment', 'numbers', first(minus, plus)],
    ['every sign flipped', 'mortgage', 'payment', 'symbols', (line) => line.replaceAll(minus, plus)],
    ['swapped letters', 'formula', 'interest', 'symbols', swap('<mi>A</mi>', '<mi>P</mi>')],
    ['a wrong letter', 'apy', 'factor', 'symbols', first('<mi>i</mi>', '<mi>r</mi>')],
    ['a wrong formula in a table', 'frequency', 'annual-row', 'symbols', first(plus, minus)],
    ['an answer a cent off', 'cd', 'balance', 'numbers', first('31,230.08', '31,230.09')],
    ['a cut figure with no ellipsis', 'formula', 'balance', 'numbers', first('…', '')],
  ])('%s', async (_, id, key, form, spoil) => {
    const [{ worked }] = await seededExamples(definitions[id], 0);
    const formulas = displayedFormulas(worked).map((formula) =>
      formula.key === key ? { ...formula, [form]: spoil(formula[form]) } : formula,
    );
    expect(falseLines(worked, formulas).join('\n')).toContain(`"${key}" in `);
  });
});
