import { beforeAll, describe, expect, test } from 'vitest';
import { definitions } from '../../src/catalog/all-examples';
import { everyCase } from '../support/example-cases';
import { exampleFile } from '../unit/export/example-file';
import { editTabs, readXlsx } from '../unit/export/xlsx-file';
import { caseName, singleChanges } from './cases';
import { differences } from './compare';
import { withInput, withRows } from './edits';
import { recalculate } from './libreoffice';

/** The first change to each input. `solve` is the one input that is built into the formulas. */
function oneChangeEach(definition) {
  const byInput = Map.groupBy(singleChanges(definition), (change) => Object.keys(change)[0]);
  byInput.delete('solve');
  return [...byInput.values()].map(([change]) => [definition.id, {}, change]);
}

const changes = [
  ...Object.values(definitions).flatMap(oneChangeEach),
  ...everyCase('cellEdits').map(([id, edit]) => [id, ...edit]),
];

describe('after an input cell is changed', () => {
  let expected, recalculated;
  beforeAll(async () => {
    const edited = [];
    expected = [];
    for (const [id, base, change] of changes) {
      const name = Object.keys(change)[0].replaceAll('-', '_');
      const fresh = readXlsx(await exampleFile(id, { ...base, ...change }));
      const file = withInput(await exampleFile(id, base), name, fresh.named[name].value);
      // Only an input that the sheet says sets the rows may need more of them.
      const remark = fresh.tabs.Example.get(fresh.named[name].address.replace('B', 'C'))?.value ?? '';
      edited.push(remark.includes('number of rows') ? withRows(file, fresh.named.rows_needed.value) : file);
      // Its table lists the downloaded tax rate among the fixed ones.
      if (id === 'municipal' && name === 'tax') fresh.tabs.Schedule = readXlsx(file).tabs.Schedule;
      expected.push(fresh);
    }
    recalculated = await recalculate(edited);
  });

  test.each(changes.map(([id, base, change], index) => [id, caseName(base), caseName(change), index]))(
    '%s, downloaded at %s, agrees with the engine at %s',
    (_, __, ___, index) => expect(differences(recalculated[index], expected[index])).toEqual([]),
  );
});

describe('what must not pass unnoticed', () => {
  let original, tooShort, wrongResult, wrongRow;
  beforeAll(async () => {
    const file = await exampleFile('formula');
    const spoiled = (number, from, to) =>
      editTabs(file, (xml, tab) => (tab === number ? xml.replace(from, to) : xml));
    original = readXlsx(file);
    [tooShort, wrongResult, wrongRow] = await recalculate([
      withInput(await exampleFile('mortgage'), 'years', 30),
      spoiled(1, 'balance-principal', 'balance-principal+0.01'),
      spoiled(2, 'D5-B5', 'D5-B4'),
    ]);
  });

  test('a schedule that has become too short says so, and gives no wrong total', () => {
    expect(tooShort.named.rows_status.value).toBe('needs more rows');
    expect(tooShort.named.total_interest.value).toBe('#N/A');
    expect(tooShort.named.payment.value).toBe(2668.45);
  });

  test('the comparison catches a formula that is a cent out, whatever value was stored with it', () => {
    expect(differences(wrongResult, original)).toEqual([
      'interest is 3439.17 in LibreOffice, and 3439.16 in the engine',
    ]);
  });

  test('the comparison catches a wrong reference in one row', () => {
    expect(differences(wrongRow, original)).toEqual([expect.stringMatching(/^Schedule!C5 is/)]);
  });
});
