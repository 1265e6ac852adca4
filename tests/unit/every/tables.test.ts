import Decimal from 'decimal.js';
import { expect, test } from 'vitest';
import { definitions } from '../../../src/catalog/all-examples';
import { outcomeOf, rowsOf } from '../../support/outcomes';

const Exact = Decimal.clone({ precision: 60, rounding: Decimal.ROUND_HALF_UP });
const scheduleOf = (id, link) => outcomeOf(id, link).tables.schedule;

/** By how many cents each row's interest differs from the balance above it times the rate. */
function misses(table, opening, rate, { balance = table.columns.at(-1), added = 0 } = {}) {
  const [interestAt, balanceAt] = ['Interest', balance].map((column) => table.columns.indexOf(column));
  return rowsOf(table).map((row, index, rows) => {
    const before = new Exact(rows[index - 1]?.[balanceAt] ?? opening).plus(added);
    return before.times(rate).toDecimalPlaces(2).minus(row[interestAt]).abs().times(100).toNumber();
  });
}

test.each(Object.keys(definitions))(
  'a table of %s with interest by period, or a factor, has a note',
  (id) => {
    const redone = Object.values(outcomeOf(id).tables).filter((table) =>
      table?.columns.some((column) => /factor/i.test(column) || (table.perYear && /interest/i.test(column))),
    );
    expect(redone.filter(({ note }) => !note).map(({ caption }) => caption)).toEqual([]);
  },
);

test.each([
  ['mortgage', '', 500000],
  ['mortgage', 'schedule=accelerated-weekly&frequency=12&rate=4.37', 500000],
  ['mortgage-plan', 'schedule=biweekly&payment=1017.81&year=calendar&lumps=12:10000', 350000],
  ['payout', 'payments=12', 20000],
  ['payout', 'solve=rate', 20000],
])('every row of %s?%s comes out by the rule and rate that its note gives', (id, link, opening) => {
  const table = scheduleOf(id, link);
  const [, rate] = table.note.match(/balance before it times ([\d.]+)…?, rounded to the cent\.$/);
  expect(Math.max(...misses(table, opening, rate))).toBe(0);
});

test('a CD’s ledger comes out, and does not say that it may not', () => {
  const table = scheduleOf('cd', 'method=ledger');
  expect(Math.max(...misses(table, 25000, 0.0225))).toBe(0);
  expect(table.note).not.toMatch(/miss/);
});

test.each([
  ['formula', 'years=30', 10000, 0.03],
  ['loan', 'years=20', 8000, 0.045],
  ['cd', 'method=exact&years=20', 25000, 0.0225],
  ['spreadsheet', 'deposit=100&years=20', 10000, 0.025],
  ['bond-value', '', 925.61, 0.03, { balance: 'Carrying value' }],
  ['mortgage-plan', 'cents=carried', 350000, 1.025 ** (1 / 6) - 1],
])('some row of %s?%s misses by a cent, and the table says so', (id, link, opening, rate, columns) => {
  const table = scheduleOf(id, link);
  expect(Math.max(...misses(table, opening, rate, columns))).toBe(1);
  expect(table.note).toMatch(/can miss by a cent/);
});

test('deposits at the start earn in their own row, and the cent that row 5 misses by is explained', () => {
  const link = 'solve=deposit&principal=0&balance=15000&rate=12.5&years=4&timing=start';
  const table = scheduleOf('calculator', link);
  const added = (15000 / (((1.0625 ** 8 - 1) / 0.0625) * 1.0625)).toFixed(2);
  expect(misses(table, 0, 0.0625, { added })[4]).toBe(1);
  expect(table.note).toMatch(/^A deposit earns interest in its own row\..* can miss by a cent/);
});

test('a CD worked by hand can miss by more than cents, and blames the factor', () => {
  const table = scheduleOf('cd', 'principal=5000000');
  expect(Math.max(...misses(table, 5000000, 0.0225))).toBeGreaterThan(100);
  expect(table.note).toMatch(/factor rounded to six places.* more on a large deposit/);
});

test.each([
  ['payout', 'timing=start', '', /first is paid at once/],
  ['formula', 'years=4.00001', 'years=4', /last row is only part of a period/],
  ['tvm', 'n=8.00001', 'n=8', /last row is only part of a period/],
])('%s names the odd row at ?%s, and not at ?%s', (id, odd, plain, words) => {
  expect([odd, plain].map((link) => words.test(scheduleOf(id, link).note))).toEqual([true, false]);
});

test('an EE bond’s table names the row that jumps', () => {
  const table = scheduleOf('ee-bond', 'issued=2015-01');
  expect(rowsOf(table)[39][2]).toBe('25.00');
  expect(table.note).toMatch(/Half-year 40 includes the top-up/);
});
