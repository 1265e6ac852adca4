import { expect, test } from 'vitest';
import { exampleFile } from '../unit/export/example-file';
import { readXlsx } from '../unit/export/xlsx-file';
import { differences } from './compare';
import { withInput } from './edits';
import { recalculate } from './libreoffice';

test('a span is changed in the workbook by its months and its days', async () => {
  const cells = { term_months: 12, term_days: 10, held_months: 2, forfeit_months: 6, forfeit_days: 0 };
  const edited = Object.entries(cells).reduce(
    (file, cell) => withInput(file, ...cell),
    await exampleFile('bank-cd'),
  );
  const [recalculated] = await recalculate([edited]);
  const fresh = await exampleFile('bank-cd', { term: '12m10d', held: '2m', forfeit: '6m' });
  expect(differences(recalculated, readXlsx(fresh))).toEqual([]);
});
