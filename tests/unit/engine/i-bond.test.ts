import { expect, test } from 'vitest';
import { addMonths, monthsBetween } from '../../../src/engine/dates/dates';
import { compositeRate, iBond, ratesInForce } from '../../../src/engine/savings-bonds/i-bond';
import { I_BOND_RATES } from '../../../src/engine/savings-bonds/i-bond-rates';
import figures from '../../fixtures/engine-figures.json';
import announced from '../../fixtures/i-bond-composite-rates.json';
import { cases, d, date, found } from './support';

const heldFor = (issued: string, months: number, amount = 25) =>
  found(iBond(d(amount), date(issued), addMonths(date(issued), months)));
const starts = I_BOND_RATES.map(([year, month]) => ({ year, month }));

test.each(Object.entries(announced.rates))(
  'the formula gives the rate announced for %s, %s',
  (start, composite) => {
    const { fixed, inflation } = ratesInForce(date(start));
    expect(compositeRate(fixed, inflation).times(100).toFixed(2)).toBe(composite);
  },
);

test('the table has a rate every six months from November 1998', () => {
  const months = starts.slice(1).map((start) => monthsBetween(date('1998-11'), start));
  expect(months).toEqual(months.map((_, index) => index * 6));
});

test.each(cases(figures.iBonds))(
  'issued %s and held %s months, a unit is worth %s',
  (issued, months, value) => {
    expect(heldFor(issued, Number(months)).value.toFixed(2)).toBe(value);
  },
);

test('the first year: a rounded unit, scaled, less three months of interest', () => {
  const bond = heldFor('2022-01', 12, 10000);
  // 25 x 1.0356 = 25.89, then x 1.0481^(3/6) = 26.51 or x 1.0481 = 27.14.
  expect(bond.halfYears.map((row) => [row.months, row.endValue.toFixed()])).toEqual([
    [6, '25.89'],
    [3, '26.51'],
  ]);
  expect([bond.value, bond.earned.value, bond.penalty].map(String)).toEqual(['10604', '10856', '252']);
  expect(bond.earned.plainValue.toFixed()).toBe('10854.12');
});

test('it cannot be cashed for a year, and is never worth less than it cost', () => {
  expect([11, 12].map((months) => heldFor('2022-01', months).cashable)).toEqual([false, true]);
  expect(heldFor('2022-01', 2).value.toFixed()).toBe('25');
});

test('the penalty ends at five years and interest at thirty', () => {
  expect([59, 60, 359, 360, 500].map((months) => heldFor('1998-09', months).months)).toEqual([
    56, 60, 359, 360, 360,
  ]);
  expect([359, 360].map((months) => heldFor('1998-09', months).matured)).toEqual([false, true]);
});

test('a value is a projection only once it counts a month at an unannounced rate', () => {
  const last = starts.reduce((_, start) => start);
  const after = (months: number) => found(iBond(d(25), addMonths(last, -12), addMonths(last, months)));
  expect(after(6).earned.projection).toBeUndefined();
  expect(after(7).earned.projection).toBeDefined();
  expect(after(9).projection).toBeUndefined();
  expect(after(10).projection).toMatchObject({ announced: last, from: addMonths(last, 6) });
});

test('no answer comes with its reason', () => {
  expect(iBond(d(25), date('1998-08'), date('2000-01'))).toMatchObject({ reason: 'before-first-issue' });
  expect(iBond(d(25), date('2022-01'), date('2021-12'))).toMatchObject({ reason: 'not-yet-issued' });
});
