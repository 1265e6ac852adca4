import { describe, expect, test } from 'vitest';
import { definitions } from '../../src/catalog/all-examples';
import { workOut } from '../../src/kit/example/evaluate';
import { localizeFormula } from '../../src/export/formula-locale';
import { oneLiners } from '../../src/export/one-liners';
import { loadSheetModel } from '../../src/catalog/sheets';
import { caseName, casesOf } from './cases';
import { typeIntoLibreOffice } from './libreoffice';

/** Half of the last place shown, since a one-liner leaves rounding to the cell's format. */
const HALF_A_PLACE = { money: 0.005, percent: 5e-7, price: 5e-7, years: 5e-5, count: 5e-5 };

const lines = [];
for (const definition of Object.values(definitions)) {
  const model = await loadSheetModel(definition.id);
  for (const given of casesOf(definition)) {
    const worked = workOut(definition, given);
    const formulas = oneLiners(worked, model(worked.values, worked.outcome));
    lines.push(...formulas.map((line) => ({ ...line, place: `${definition.id} at ${caseName(given)}` })));
  }
}

describe.each(['commas', 'semicolons'])('typed with %s', (style) => {
  test('every copyable formula gives the engine’s figure', async () => {
    const text = lines.map(({ formula }) => localizeFormula(formula, style)).join('\n');
    const [{ tabs }] = await typeIntoLibreOffice([text], style);
    const [cells] = Object.values(tabs);
    const misses = lines.flatMap(({ place, formula, figure }, index) => {
      const got = cells.get(`A${index + 1}`)?.value;
      const isClose = Math.abs(got - figure.value.toNumber()) <= HALF_A_PLACE[figure.kind] * 1.000001;
      return typeof got === 'number' && isClose ? [] : `${place}: ${formula} is ${got}, not ${figure.value}`;
    });
    expect(lines.length).toBeGreaterThan(500);
    expect(misses.slice(0, 10)).toEqual([]);
  });
});
