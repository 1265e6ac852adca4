import { expect, test } from 'vitest';
import { dollars, taught } from '../../support/taught';

const lesson = taught('tax-drag', { principal: '8300', rate: '7', tax: '35', years: '12' });

test('each year’s bite and drag are those of a year-by-year ledger', () => {
  const cents = (amount) => Math.round(amount * 100) / 100;
  let [balance, paid] = [8300, 0];
  for (let year = 1; year <= 12; year++) {
    const before = [cents(balance), cents(paid)];
    const interest = balance * (1.035 ** 2 - 1);
    [balance, paid] = [balance + interest * 0.65, paid + interest * 0.35];
    expect(lesson.labels('bites', year - 1)).toEqual([
      `You keep ${dollars(balance - 8300)}`,
      `Tax paid ${dollars(paid)}`,
      `Never earned ${dollars(year === 1 ? 0 : cents(cents(8300 * 1.035 ** (2 * year)) - cents(balance) - cents(paid)) || 0)}`,
      `You keep ${dollars(cents(balance) - before[0])}`,
      `Tax ${dollars(cents(paid) - before[1])}`,
    ]);
  }
});

test.each([
  ['2.45', 'tax-share'],
  ['-28', 'points-subtracted'],
  ['2.275', 'halved'],
])('a post-tax rate of %s is the slip %s', (text, slip) =>
  expect(lesson.mark('post-tax-rate', text).slip.id).toBe(slip),
);
