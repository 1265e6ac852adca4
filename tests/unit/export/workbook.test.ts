import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { definitions } from '../../../src/catalog/all-examples';
import { evaluate, fieldTexts, workOut } from '../../../src/kit/example/evaluate';
import { oneLiners } from '../../../src/export/one-liners';
import { loadSheetModel } from '../../../src/catalog/sheets';
import { layOutWorkbook } from '../../../src/export/workbook';
import computed from '../../fixtures/computed-figures.json';
import { arbitraryInputs } from '../../support/arbitrary-inputs';
import { sweptRuns } from '../../sweeps';
import { exampleFile } from './example-file';
import { readXlsx } from './xlsx-file';

const workbookOf = async (...order) => readXlsx(await exampleFile(...order));

describe.each(Object.values(definitions))('the workbook of $id', (definition) => {
  test('has a formula and the right stored value for each result with a known figure', async () => {
    const known = computed.filter(({ example }) => example === definition.id);
    for (const { inputs, figures } of known) {
      const { named } = await workbookOf(definition.id, inputs);
      const { results } = workOut(definition, inputs).outcome;
      for (const [name, figure] of Object.entries(figures)) {
        const cell = named[name.replaceAll('-', '_')];
        expect(cell?.formula, `the formula for "${name}" in sheet.ts`).toBeTruthy();
        expect(cell.value * (results[name].kind === 'percent' ? 100 : 1), name).toBeCloseTo(+figure, 4);
      }
    }
  });

  test('has a column for each of the schedule’s, and stores a value with every formula', async () => {
    const { tabs, files } = await workbookOf(definition.id);
    const { columns, length } = workOut(definition).outcome.tables.schedule;
    const lastCell = String.fromCharCode(64 + columns.length) + (length + 1);
    expect(tabs.Schedule.get(lastCell)).toMatchObject({
      formula: expect.any(String),
      value: expect.any(Number),
    });
    expect(Object.values(files).join()).not.toMatch(/<\/f>(?!<v>)|<f>=/);
  });

  test('is laid out cleanly for any inputs in range', async () => {
    const model = await loadSheetModel(definition.id);
    const check = (given) => {
      const { worked } = evaluate(definition, fieldTexts(definition, given));
      fc.pre(Boolean(worked) && worked.outcome.tables.schedule.length < 200);
      const sheet = model(worked.values, worked.outcome);
      const cells = layOutWorkbook(worked, sheet, 'Title', 'link').tabs.flatMap(({ rows }) => rows.flat());
      const texts = [...cells, ...oneLiners(worked, sheet)].map(
        (cell) => `${cell?.value ?? ''} ${cell?.formula ?? ''}`,
      );
      expect(texts.filter((text) => /NaN|Infinity|undefined|\[/.test(text))).toEqual([]);
    };
    await fc.assert(fc.property(arbitraryInputs(definition), check), sweptRuns(10));
  });
});

test('an example without a sheet.ts is told where to put one', async () => {
  await expect(loadSheetModel('new')).rejects.toThrow('src/topics/<slug>/new/sheet.ts');
});

test.each([
  [{ results: { balance: ['Balance', 'principle'] } }, /names "principle"; expected one of principal, rate/],
  [{ results: { total: ['Total', '1'] } }, /result "total" that the example lacks/],
  [{ results: { balance: ['Balance', 'NA()'] } }, /"balance" can have no answer, and needs words/],
  [{ working: { rate: ['Rate', '1', ''] } }, /two cells named "rate"/],
])('a mistake in a sheet is named: %j', async (mistake, message) => {
  const worked = workOut(definitions.loan);
  const sheet = (await loadSheetModel('loan'))(worked.values, worked.outcome);
  const spoiled = { ...sheet, ...mistake, working: { ...sheet.working, ...mistake.working } };
  expect(() => layOutWorkbook(worked, spoiled, 'Title', 'link')).toThrow(message);
});

test('inputs are labelled constants, and those that set the rows say so', async () => {
  const { named, tabs } = await workbookOf('cd', { rate: '5.25' });
  const beside = (name, column) => tabs.Example.get(named[name].address.replace('B', column))?.value;
  expect(named.rate).toMatchObject({ value: 0.0525, formula: undefined });
  expect([beside('rate', 'A'), beside('rate', 'C')]).toEqual(['Yearly rate', undefined]);
  expect(beside('years', 'C')).toBe('Sets the number of rows.');
});

test('it has number formats, column widths, a frozen header and lists of choices', async () => {
  const { files, named } = await workbookOf('cd');
  const styles = files['xl/styles.xml'];
  const formatOf = ({ style }) => {
    const id = /numFmtId="(\d+)"/.exec(styles.split('<cellXfs')[1].split('<xf ')[style + 1])[1];
    return new RegExp(`numFmtId="${id}" formatCode="([^"]*)"`).exec(styles)[1];
  };
  expect([named.balance, named.rate].map(formatOf)).toEqual(['&quot;$&quot;#,##0.00', '0.00##%']);
  expect(files['xl/worksheets/sheet1.xml']).toContain(
    `sqref="${named.method.address}"><formula1>"hand,exact,ledger"`,
  );
  expect(files['xl/worksheets/sheet2.xml']).toMatch(
    /<pane ySplit="1"[^>]*state="frozen".*<col [^>]*width="\d+"/,
  );
});

test('a date is stored as the day number that spreadsheets use', async () => {
  expect((await workbookOf('bond-price', { settlement: '2023-01-01' })).named.settlement.value).toBe(44_927);
});

test('a mortgage paid off early has blank rows to grow back into', async () => {
  const { tabs } = await workbookOf('mortgage', { extra: '1000' });
  expect(tabs.Schedule.get('E301')).toMatchObject({ formula: expect.any(String), value: '' });
});

test('the link can be followed, and text that looks like a formula or markup stays text', async () => {
  const [title, link] = ['=1+1 <f>2</f> & "$&"', 'https://example.org/?a=1&b=$1#cd'];
  const { tabs, files } = await workbookOf('cd', {}, { title, link });
  expect(tabs.Example.get('A1')).toMatchObject({ value: title, formula: undefined });
  expect(tabs.Example.get('A2').value).toBe(link);
  expect(files['xl/worksheets/_rels/sheet1.xml.rels']).toContain(
    'Target="https://example.org/?a=1&amp;b=$1#cd"',
  );
});
