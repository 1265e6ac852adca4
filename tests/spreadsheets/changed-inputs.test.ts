import { beforeAll, describe, expect, test } from 'vitest';
import { casesFor } from '../support/example-cases';
import { exampleFile } from '../unit/export/example-file';
import { editTabs, readXlsx } from '../unit/export/xlsx-file';
import { caseName, examples, hasAnswer, singleChanges } from './cases';
import { differences, errorCells } from './compare';
import { withInput } from './edits';
import { recalculate } from './libreoffice';
import { ordinaryChanges } from './ordinary-changes';

/** The first change to each amount and rate, which the ordinary changes leave alone. */
function amountChanges(definition) {
  const byInput = Map.groupBy(singleChanges(definition), (change) => Object.keys(change)[0]);
  return [...byInput]
    .filter(([name]) => ['money', 'percent', 'price'].includes(definition.inputs[name].kind))
    .map(([, [change]]) => ({ base: {}, change }));
}

/** What is solved for is built into the formulas, so each choice of it is a workbook of its own. */
function changesOf(definition) {
  const solving = singleChanges(definition).filter((change) => change.solve);
  return [
    ...[{}, ...solving].flatMap((base) =>
      ordinaryChanges(definition, base).map((each) => ({ base, ...each })),
    ),
    ...amountChanges(definition),
    ...(casesFor(definition.id).cellEdits ?? []).map(([base, change]) => ({ base, change })),
  ].map((each) => ({
    ...each,
    id: definition.id,
    answered: hasAnswer(definition, { ...each.base, ...each.change }),
  }));
}

const changes = examples.flatMap(changesOf);
const titled = (answered) =>
  changes.flatMap((each, index) =>
    each.answered === answered ? [[each.id, caseName(each.base), caseName(each.change), index]] : [],
  );

describe('after an input cell is changed, with no rows added', () => {
  let expected, recalculated;
  beforeAll(async () => {
    const [edited, downloads] = [[], {}];
    expected = [];
    for (const { id, base, change, answered, cell, typed } of changes) {
      const name = cell ?? Object.keys(change)[0].replaceAll('-', '_');
      const fresh = answered && readXlsx(await exampleFile(id, { ...base, ...change }));
      const download = (downloads[`${id}?${caseName(base)}`] ??= await exampleFile(id, base));
      const file = withInput(download, name, typed ?? fresh.named[name].value);
      edited.push(file);
      // Its table lists the downloaded tax rate among the fixed ones.
      if (id === 'municipal' && name === 'tax') fresh.tabs.Schedule = readXlsx(file).tabs.Schedule;
      expected.push(fresh);
    }
    recalculated = await recalculate(edited);
  });

  test.each(titled(true))('%s, downloaded at %s, agrees with the engine at %s', (_, __, ___, index) =>
    expect(differences(recalculated[index], expected[index])).toEqual([]),
  );

  test.each(titled(false))(
    '%s, downloaded at %s, has no error value at %s, which the site refuses',
    (_, __, ___, index) => {
      expect(errorCells(recalculated[index]).slice(0, 5)).toEqual([]);
    },
  );
});

describe('what must not pass unnoticed', () => {
  let original, wrongResult, wrongRow;
  beforeAll(async () => {
    const file = await exampleFile('formula');
    const spoiled = (number, from, to) =>
      editTabs(file, (xml, tab) => (tab === number ? xml.replace(from, to) : xml));
    original = readXlsx(file);
    [wrongResult, wrongRow] = await recalculate([
      spoiled(1, 'balance-principal', 'balance-principal+0.01'),
      spoiled(2, 'D5-B5', 'D5-B4'),
    ]);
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
