import { expect, test } from 'vitest';
import { dollars, taught } from '../../support/taught';

const lesson = taught('loan', { principal: '6400', rate: '11', years: '7' });

test('a charge splits into interest on the loan and on unpaid interest', () => {
  expect(lesson.labels('charges', 1)).toEqual(['On the loan $352.00', 'On unpaid interest $19.36']);
  expect(lesson.figure('monthly-balance')).toBe(dollars(6400 * (1 + 0.11 / 12) ** 84));
});

test.each([0, 176, 352, 528, 704, 1056, 1408].map((payment, step) => [payment, step]))(
  'a payment of %d leaves what a ledger does',
  (payment, step) => {
    let owed = 6400;
    for (let half = 0; half < 14; half++) owed = Math.max(0, owed + owed * 0.055 - payment);
    expect(lesson.labels('paying', step)).toEqual([
      `Loan ${dollars(Math.min(owed, 6400))}`,
      `${payment > 352 ? 'Repaid' : 'Unpaid interest'} ${dollars(Math.abs(owed - 6400))}`,
    ]);
  },
);

test.each([
  ['7104', 'simple-interest'],
  ['7494.72', 'rate-not-halved'],
  ['371.36', 'charge-alone'],
])('a debt of %s is the slip %s', (text, slip) =>
  expect(lesson.mark('second-balance', text).slip.id).toBe(slip),
);
