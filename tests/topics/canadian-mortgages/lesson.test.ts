import { expect, test } from 'vitest';
import { dollars, percents, taught } from '../../support/taught';

const given = { principal: '412000', rate: '6.2', years: '20' };
const lesson = taught('mortgage', given);
const i = 1.031 ** (1 / 6) - 1;
const paymentAt = (rate) => Math.round((41200000 * rate) / (1 - (1 + rate) ** -240)) / 100;

function owedAfter(months) {
  let owed = 412000;
  for (let month = 0; month < months; month++) owed += Math.round(owed * i * 100) / 100 - paymentAt(i);
  return owed;
}

test.each([{}, { frequency: '12' }, { schedule: 'weekly' }])('the two cities pay monthly at %o', (other) => {
  const { figure } = taught('mortgage', { ...given, ...other });
  expect(['toronto', 'buffalo', 'monthly-rate', 'month-interest'].map((name) => figure(name))).toEqual([
    dollars(paymentAt(i)),
    dollars(paymentAt(0.062 / 12)),
    percents(i),
    dollars(412000 * i),
  ]);
});

test.each([2, 6])('the hops after %d months', (month) =>
  expect(lesson.labels('six-hops', month - 1)).toEqual(
    [1, 1.031, (1 + i) ** month, (1 + 0.062 / 12) ** month].map((factor) => dollars(412000 * factor)),
  ),
);

test.each([0, 9, 19])('the split after %d years agrees with a ledger', (year) => {
  const share = Math.round((100 * owedAfter(12 * year) * i) / paymentAt(i));
  expect(lesson.labels('split', year)).toEqual([`Interest ${share}%`, `Repays ${100 - share}%`]);
});

test('the end of the term', () => {
  expect(lesson.labels('after-the-term')[0]).toBe(`You have paid ${dollars(60 * paymentAt(i))}`);
  expect(lesson.frame('after-the-term').says).toContain(`leaves ${dollars(owedAfter(60))}`);
});

test.each([
  [0.062 / 12, 'divided-by-12'],
  [(1.031 ** 2 - 1) / 12, 'apy-divided'],
  [1.062 ** (1 / 12) - 1, 'compounded-yearly'],
])('a monthly rate of %d is the slip %s', (rate, slip) => {
  expect(lesson.mark('monthly-rate', (rate * 100).toFixed(4), 4).slip.id).toBe(slip);
  expect(lesson.mark('month-interest', (412000 * rate).toFixed(2)).slip.id).toBe(slip);
});
