import { expect, test } from 'vitest';
import { Decimal } from '../../../src/engine/basics/decimal';
import { money, percent } from '../../../src/kit/example/figure';
import { listTable } from '../../../src/kit/tables/list-table';
import { tableCsv } from '../../../src/export/csv';
import { exampleFile } from './example-file';

const linesOf = (csv) => csv.replace('\uFEFF', '').trimEnd().split('\r\n');
const csvOf = (columns, rows) => linesOf(tableCsv({ results: {} }, listTable('', columns, rows)));
const download = async (id, table, given) => Buffer.from(await exampleFile(id, given, { table })).toString();

test('a schedule has a byte-order mark, a header, and plain numbers', async () => {
  expect(await download('formula', 'schedule', { years: '1' })).toBe(
    '\uFEFFHalf-year,Start,Interest,End\r\n1,10000.00,300.00,10300.00\r\n2,10300.00,309.00,10609.00\r\n',
  );
});

test('a schedule that the page shows by year has every payment', async () => {
  const lines = linesOf(await download('mortgage', 'schedule'));
  expect(lines).toHaveLength(301);
  expect(lines[1]).toBe('1,2908.02,2061.96,846.06,499153.94');
  expect(lines[300]).toMatch(/^300,.*,0\.00$/);
});

test('a table with no rows keeps its header', async () => {
  expect(linesOf(await download('formula', 'schedule', { years: '0' }))).toEqual([
    'Half-year,Start,Interest,End',
  ]);
});

test('named results are filled in, and a column of typeset formulas is left out', async () => {
  expect(linesOf(await download('frequency', 'balances')).slice(0, 2)).toEqual([
    'Method,Balance',
    'Simple,16000.00',
  ]);
});

test('a rate’s unit is in its heading, or beside it in a column of mixed figures', () => {
  const rate = percent(new Decimal('-0.015'));
  expect(
    csvOf(
      ['Rate', 'Mixed'],
      [
        [rate, rate],
        [rate, money(new Decimal(-5))],
      ],
    ),
  ).toEqual(['Rate (%),Mixed', '-1.5000,-1.5000%', '-1.5000,-5.00']);
});

test.each([
  ['=1+1', "'=1+1"],
  ['+1', "'+1"],
  ['-A1', "'-A1"],
  [' @SUM(A1)', "' @SUM(A1)"],
  ['May 15, 2023', '"May 15, 2023"'],
  ['a "b"\nc', '"a ""b""\nc"'],
])('the text %j stays text', (text, field) => {
  expect(csvOf([text], [[text]])).toEqual([field, field]);
});

test('the calculator’s comparison has plain numbers too', async () => {
  const csv = await download('calculator', 'comparison', { rate: '6', pin: 'solve=balance' });
  expect(linesOf(csv)).toContain('Final balance,16386.16,18061.11');
});
