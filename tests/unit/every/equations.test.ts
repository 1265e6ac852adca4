import { describe, expect, test } from 'vitest';
import { definitions, formulasOf } from '../../../src/catalog/all-examples';
import { onSheet, sheetLines } from '../../../src/build/typeset/notated-sheet';
import { typesetTex } from '../../../src/build/typeset/typeset';
import { REWRITERS, usages } from '../../../src/catalog/all-notations';
import { reword } from '../../../src/kit/subjects/notations/reword';
import { sweptRuns } from '../../sweeps';
import { displayedFormulas, falseLines, valueOf } from '../../support/equations/check';
import { around } from '../../support/equations/interval';
import { inOurLetters, namesIn, notatedTypeset } from '../../support/equations/notations';
import { readLine } from '../../support/equations/read-line';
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

describe.each([
  ['business', /^[PArMD]$/],
  ['school', /^[rt]$/],
])('in %s notation', (notation, oursAlone) => {
  test.each([...usages.keys()])(
    'every equation of %s is true as shown, and in no other letters',
    async (id) => {
      const { template, wording } = notatedTypeset(notation, id);
      const faults = new Map();
      const links = casesFor(id).formulaLinks;
      for (const { worked, link } of await seededExamples(definitions[id], sweptRuns(40).numRuns, links)) {
        const shown = displayedFormulas(worked, template);
        const letters = shown.flatMap(({ symbols = '', numbers = '' }) => namesIn(symbols + numbers));
        expect(
          letters.filter((name) => oursAlone.test(name)),
          link,
        ).toEqual([]);
        for (const { title, text } of worked.outcome.steps) {
          // A title is shown where no formula is loaded, so it must suit every book.
          expect(reword(title, wording)).toBe(title);
          const named = reword(text, wording).match(/(?<![\w’])(?:[jmnprtMNPR]|PMT)(?![\w’/])/g) ?? [];
          const unexplained = named.filter((name) => !letters.includes(name) && !text.includes(name));
          // "m = 2" may be all that a solution says of m.
          expect(
            unexplained.filter((name) => name !== 'p'),
            text,
          ).toEqual([]);
          expect(
            named.filter((name) => oursAlone.test(name)),
            text,
          ).toEqual([]);
        }
        const meant = shown.map((formula) => ({
          ...formula,
          symbols: inOurLetters(formula.symbols, notation, id),
          numbers: inOurLetters(formula.numbers, notation, id),
        }));
        for (const fault of falseLines(worked, arithmeticIn(id, meant), { asTyped: link === '?' })) {
          const [line] = fault.split(',');
          if (!faults.has(line)) faults.set(line, `${fault}, at ${link}`);
        }
      }
      expect([...faults.values()].join('\n')).toBe('');
    },
  );

  test('each formula on the sheet comes to what ours does', () => {
    const known = { P: 900, A: 1500, r: 0.06, n: 4, t: 3, N: 7, i: 0.02, m: 12, M: 50, D: 50, a: 9 };
    const values = { ...known, PV: known.P, FV: known.A, PMT: known.M };
    const names = new Proxy({}, { get: (_, name) => around(values[name] ?? name.length / 50) });
    const read = (tex, rename) => readLine(rename(/<math.*<\/math>/s.exec(typesetTex(tex, false, ''))[0]));
    const sides = (line) => line.sides.map((side) => valueOf(side, { names })[0].toNumber());
    const formulas = sheetLines().flatMap((line) => (line.isDisplay ? line.formulas : []));
    expect(formulas.length).toBeGreaterThan(20);
    for (const tex of formulas) {
      const theirs = read(onSheet(REWRITERS[notation], tex), (line) => inOurLetters(line, notation, ''));
      const scale = theirs.subject?.startsWith('R') ? 100 : 1;
      expect(sides(theirs), tex).toEqual(
        sides(read(tex, String)).map((value) => expect.closeTo(value * scale, 9)),
      );
    }
  });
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
