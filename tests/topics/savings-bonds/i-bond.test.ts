import { expect, test } from 'vitest';
import { definitions } from '../../../src/catalog/all-examples';
import { addMonths } from '../../../src/engine/dates/dates';
import { I_BOND_RATES } from '../../../src/engine/savings-bonds/i-bond-rates';
import { formatMonth, isoMonth } from '../../../src/numbers/format-date';
import { drawerOf } from '../../support/formula-drawer';
import { outcomeOf, refusalsOf, resultsOf, rowsOf } from '../../support/outcomes';
import { heightsNamed, heightsOf } from '../../support/charts';
import { taught } from '../../support/taught';

const bond = (query = '') => outcomeOf('i-bond', query);

// Worked out with Python's decimal module from the announced rates.
test.each([
  ['', { 'formula-value': '14105.50', 'unrounded-value': '12432.64', 'earned-value': '12436.00' }],
  ['', { penalty: '104.00', interest: '2332.00', 'unit-value': '30.83', 'first-rate': '7.1200' }],
  ['on=2027-01', { value: '12468.00', penalty: '0.00' }],
  ['on=2022-07', { value: '10176.00', 'earned-value': '10356.00' }],
  ['on=2022-01', { value: '10000.00', interest: '0.00' }],
  ['issued=2000-05', { value: '51500.00', 'fixed-rate': '3.6000', 'formula-value': '70618.99' }],
])('?%s gives %o', (query, figures) => {
  expect(resultsOf('i-bond', query)).toMatchObject(figures);
});

test('while the penalty takes every month, the table shows the first rate and no growth', () => {
  expect(rowsOf(bond('on=2022-03').tables.schedule)).toEqual([
    ['Jan 2022, 0 months', '3.5600', '7.1200', '25.00', '10000.00'],
  ]);
});

test('falling prices hold the value still, and never lower it', () => {
  const rows = rowsOf(bond('issued=2000-05').tables.schedule);
  const index = rows.findIndex(([from]) => from === 'May 2009');
  expect(rows[index].slice(1)).toEqual(['-2.7800', '0.0000', ...rows[index - 1].slice(3)]);
});

test.each(['2022-09', '2026-12', '2027-04', '2060-01'])(
  'each point charted up to %s is the value in that month',
  (on) => {
    const { pointName, series } = bond(`on=${on}`).charts.main;
    heightsOf(series[1]).forEach((value, index) => {
      expect(value.toFixed(2)).toBe(resultsOf('i-bond', `on=${pointName(index)}`).value);
    });
    expect(heightsOf(series[1]).at(-1).toFixed(2)).toBe(resultsOf('i-bond', `on=${on}`).value);
  },
);

test.each([
  ['issued=2003-02&on=2004-01', true, 'Feb 2004'],
  ['issued=2003-02&on=2004-02', false, 'Feb 2004'],
  ['issued=2003-01&on=2003-06', true, 'Jul 2003'],
  ['issued=2003-01&on=2003-07', false, 'Jul 2003'],
])('?%s is locked: %s, as it can be cashed from %s', (query, locked, from) => {
  const { flags, words } = bond(query);
  expect([flags.locked, words['cashable-from']]).toEqual([locked, from]);
});

test('after 30 years neither the bond nor the formula grows', () => {
  const [atEnd, later] = ['2028-09', '2040-01'].map((on) => bond(`issued=1998-09&on=${on}`));
  expect(later.results).toEqual(atEnd.results);
  expect(later.steps[0].text).toContain('stops after 30 years');
});

test.each([
  ['on=2021-12', 'on', 'not issued until Jan 2022'],
  ['issued=1998-08', 'issued', 'from Sep 1998'],
])('?%s is refused at %s: %s', (query, input, message) => {
  expect(refusalsOf('i-bond', query)).toEqual({ [input]: expect.stringContaining(message) });
});

// Counted from the table's last line, so that adding a rate does not break these.
const [year, month, , inflation] = I_BOND_RATES.at(-1);
const fromLast = (months) => addMonths({ year, month }, months);
const pastTable = (issued, on) => bond(`issued=${isoMonth(fromLast(issued))}&on=${isoMonth(fromLast(on))}`);

test.each([
  [-12, 6, false, false],
  [-12, 9, false, true],
  [-12, 10, true, false],
  [6, 6, true, false],
])(
  'issued %i and valued %i months after the last rate: projection %s, of the penalty alone %s',
  (issued, on, ...expected) => {
    const { flags, summary } = pastTable(issued, on);
    expect([flags.projection, flags['projected-penalty']]).toEqual(expected);
    expect(summary.includes('projected')).toBe(expected[0]);
  },
);

test('a projection names what it assumes, and from when', () => {
  const { assumption } = pastTable(-12, 24).words;
  expect(assumption).toContain(
    `from ${formatMonth(fromLast(6))} on, the inflation rate stays at the ${inflation}%`,
  );
  expect(assumption).not.toContain('fixed');
  expect(pastTable(6, 24).words.assumption).toContain('the fixed rate is still');
});

test('the arrow keys step a month, and stop at the first issue', () => {
  const { nudge } = definitions['i-bond'].inputs.issued;
  expect(nudge({ year: 2022, month: 1 }, -1)).toBe('Dec 2021');
  expect(nudge({ year: 1998, month: 9 }, -1)).toBe('Sep 1998');
});

test('the rate chart steps through the rates of the table', () => {
  const { charts, tables } = bond('');
  const values = heightsNamed(charts.rates, 'Composite');
  expect(values.map((rate) => rate.times(100).toFixed(4))).toEqual(
    rowsOf(tables.schedule).flatMap(([, , rate]) => [rate, rate]),
  );
});

test('a band’s sum multiplies by that half-year’s own rate', () => {
  const { sum } = taught('i-bond', { amount: '7000', issued: '2023-11' }).frame('rate-bands', 1);
  expect(sum).toBe('$7,184.45 × 1.0214 = $7,338.20');
});

test('the bond of May 2000 stands still in the half-year from May 2009', () => {
  const { says } = taught('i-bond', { issued: '2000-05' }).frame('rate-bands', 18);
  expect(says).toContain('From May 2009 the rate is 0% a year.');
});

test('the lesson names a rate below zero, when prices fell in the second half-year', () => {
  const typed = (0.7 - 2.78 * 2.007).toFixed(2);
  expect(taught('i-bond', { issued: '2008-11' }).mark('second-rate', typed).slip.id).toBe('no-floor');
});

test('at the defaults it says that no built-in function follows its convention', async () => {
  expect((await drawerOf('i-bond')).note).toContain('No built-in function');
});
