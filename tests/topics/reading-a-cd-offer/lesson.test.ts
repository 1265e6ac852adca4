import { expect, test } from 'vitest';
import { dollars, taught } from '../../support/taught';

const own = { principal: '23000', rate: '5.2', term: '540d', held: '200d', forfeit: '120d' };
const lesson = taught('bank-cd', own);
const cents = (amount) => Math.round(amount * 100) / 100;
const earned = (days) => cents(23000 * 1.052 ** (days / 365) - 23000);
const nominal = 2 * (Math.sqrt(1.052) - 1);
const penalty = cents((23000 * nominal * 120) / 365);

test('the calendar sets the term beside a year', () =>
  expect(lesson.labels('calendar')).toEqual([24196, 23000 + earned(540)].map(dollars)));

test('leaving takes from the deposit, then from the interest, and at maturity nothing', () => {
  expect(lesson.labels('leaving', 1)).toEqual([
    `Deposit lost ${dollars(penalty - earned(30))}`,
    `Interest forfeited ${dollars(earned(30))}`,
  ]);
  expect(lesson.labels('leaving')).toEqual([
    `You keep ${dollars(earned(200) - penalty)}`,
    `Interest forfeited ${dollars(penalty)}`,
  ]);
  expect(lesson.labels('leaving', 'last')).toEqual([`You keep ${dollars(earned(540))}`]);
});

test.each([
  ['short-interest', 1196, 'full-year'],
  ['short-interest', 119600 / 365, 'apy-prorated'],
  ['charge', 23000 * nominal, 'year-forfeited'],
  ['charge', (1196 * 120) / 365, 'penalty-at-apy'],
])('for %s, %d is the slip %s', (name, value, slip) =>
  expect(lesson.mark(name, value.toFixed(2)).slip.id).toBe(slip),
);
