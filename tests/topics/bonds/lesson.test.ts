import { expect, test } from 'vitest';
import { dollars, taught } from '../../support/taught';

/** Coupon by coupon, with no series formula. */
const account = (each, rate, count) =>
  Array.from({ length: count }, (_, waited) => each * (1 + rate / 200) ** waited).reduce((a, b) => a + b);

test.each([
  [8000, 3.5, 7, 2],
  [250_000, 11, 100, 6],
])('the pictures of $%d at %d%% for %d years, reinvested at %d%%', (face, coupon, years, reinvest) => {
  const lesson = taught('bond', {
    face: `${face}`,
    coupon: `${coupon}`,
    years: `${years}`,
    reinvest: `${reinvest}`,
  });
  const [each, count] = [(face * coupon) / 200, 2 * years];
  const first = each * (1 + reinvest / 200) ** (count - 1);

  expect(lesson.labels('payments').slice(-2)).toEqual([
    `Coupon ${dollars(each)}`,
    `Face value ${dollars(face)}`,
  ]);
  expect(lesson.labels('jar-or-account', 'last')).toEqual([
    `Each coupon ${dollars(each)}`,
    `The first has earned ${dollars(first - each)}`,
    `In a jar ${dollars(each * count)}`,
    `In the account ${dollars(account(each, reinvest, count))}`,
  ]);
  expect(lesson.labels('promised')).toEqual(
    [0, reinvest, reinvest + 4].map(
      (rate) => `Reinvested at ${rate}% ${dollars(face + account(each, rate, count))}`,
    ),
  );
  expect(lesson.figure('first-grown')).toBe(dollars(first));
  expect(lesson.figure('savings-balance')).toBe(dollars(face * (1 + coupon / 200) ** count));
});

test('a negative rate shows what the first coupon has lost', () => {
  expect(taught('bond', { reinvest: '-4' }).labels('jar-or-account', 1)).toContain(
    'The first has lost $5.00',
  );
});

test.each([
  ['coupon-payment', 250, undefined],
  ['coupon-payment', 500, 'rate-not-halved'],
  ['coupon-payment', 125, 'halved-twice'],
  ['first-grown', 250 * 1.015 ** 19, undefined],
  ['first-grown', 250 * 1.015 ** 20, 'whole-term'],
  ['first-grown', 250 * 1.025 ** 19, 'coupon-rate-reinvested'],
  ['first-grown', 250 * 1.03 ** 19, 'rate-not-halved'],
  ['first-grown', 250 * (1 + 0.015 * 19), 'simple-interest'],
  ['first-grown', 250 * 1.015 ** 19 - 250, 'interest-for-balance'],
])('for %s, %d is the slip %s', (name, value, slip) => {
  const mark = taught('bond', { reinvest: '3' }).mark(name, value.toFixed(2));
  expect([mark.outcome, mark.slip?.id]).toEqual([slip ? 'wrong' : 'right', slip]);
});

test('half the rate is offered only where it earns less than half', () => {
  const offered = (given) => !!taught('bond', given).scene.with('half-the-rate');
  expect([{}, { years: '1' }, { reinvest: '0' }, { reinvest: '-2' }].map(offered)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});
