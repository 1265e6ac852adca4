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
  ['cd', 'principal=5000000', 5000000, 0.0225],
  ['spreadsheet', 'deposit=100&years=20', 10000, 0.025],
  ['bond-value', '', 925.61, 0.03, { balance: 'Carrying value' }],
  [
    'calculator',
    'solve=deposit&principal=0&balance=15000&rate=12.5&years=4&timing=start',
    0,
    0.0625,
    { added: (15000 / (((1.0625 ** 8 - 1) / 0.0625) * 1.0625)).toFixed(2) },
  ],
])(
  'in %s?%s, each row shows its own interest, and the rounding apart',
  (id, link, opening, rate, columns) => {
    const table = scheduleOf(id, link);
    const interestAt = table.columns.indexOf('Interest');
    const roundings = rowsOf(table).map((_, row) =>
      Math.abs((table.row(row, row + 1)[interestAt].rounding ?? 0) * 100),
    );
    const missed = misses(table, opening, rate, columns);
    expect(Math.max(...missed)).toBeGreaterThan(0);
    expect(roundings.map(Math.round)).toEqual(missed);
    expect(table.note).toContain(`times ${rate}.`);
  },
);

test('row 5 of a plan with deposits at the start earns $500.54, and a cent of rounding', () => {
  const link = 'solve=deposit&principal=0&balance=15000&rate=12.5&years=4&timing=start';
  const { value, rounding } = scheduleOf('calculator', link).row(4, 5)[2];
  expect([value.minus(rounding), rounding].map(String)).toEqual(['500.54', '0.01']);
});

test('a mortgage that carries fractions of a cent says that a row can miss', () => {
  const table = scheduleOf('mortgage-plan', 'cents=carried');
  expect(Math.max(...misses(table, 350000, 1.025 ** (1 / 6) - 1))).toBe(1);
  expect(table.note).toMatch(/can miss by a cent/);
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
