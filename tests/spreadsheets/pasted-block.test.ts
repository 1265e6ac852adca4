import { describe, expect, test } from 'vitest';
import definition from '../../src/topics/spreadsheets/spreadsheet/definition';
import { workOut } from '../../src/kit/example/evaluate';
import { sheetBlock } from '../../src/export/sheet-block';
import { caseName, casesOf } from './cases';
import { typeIntoLibreOffice } from './libreoffice';

const cases = casesOf(definition).map((given) => ({ name: caseName(given), ...workOut(definition, given) }));

describe.each(['commas', 'semicolons'])('pasted at A1 with %s', (style) => {
  test('the lesson’s block gives the engine’s balance in B5 and its APY in B6', async () => {
    const blocks = cases.map(({ values }) => sheetBlock(values, style));
    const pasted = await typeIntoLibreOffice(blocks, style);
    for (const [index, { name, outcome }] of cases.entries()) {
      const [cells] = Object.values(pasted[index].tabs);
      expect(cells.get('B5').formula, name).toMatch(/^FV\(/);
      expect(cells.get('B5').value, name).toBeCloseTo(outcome.results.balance.value.toNumber(), 2);
      expect(cells.get('B6').value, name).toBeCloseTo(outcome.results.apy.value.toNumber(), 10);
    }
  });
});
