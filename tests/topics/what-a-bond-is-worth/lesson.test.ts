import { expect, test } from 'vitest';
import { dollars, taught } from '../../support/taught';

/** Payment by payment, with no annuity factor. */
const worth = (each, repaid, i, count) =>
  Array.from({ length: count }, (_, index) => each / (1 + i) ** (index + 1)).reduce((a, b) => a + b, 0) +
  repaid / (1 + i) ** count;

test.each([
  [8000, 7, 4, 6, 100, 'premium'],
  [250_000, 3, 9, 100, 104, 'discount'],
  [2000, 2, -1, 3, 100, 'premium'],
])(
  'the pictures of $%d at %d%%, yielding %d%% for %d years',
  (face, coupon, rate, years, redemption, gap) => {
    const lesson = taught('bond-value', {
      face: `${face}`,
      coupon: `${coupon}`,
      yield: `${rate}`,
      years: `${years}`,
      redemption: `${redemption}`,
    });
    const [each, repaid, i, count] = [
      (face * coupon) / 200,
      (face * redemption) / 100,
      rate / 200,
      2 * years,
    ];
    const left = (coupons) => Math.round(100 * worth(each, repaid, i, count - coupons)) / 100;

    expect(lesson.labels('back-to-today', 2)).toEqual([
      dollars(each / (1 + i) ** 3),
      dollars(each),
      `Payments so far ${dollars(3 * each)}`,
      `Their worth today ${dollars(worth(each, 0, i, 3))}`,
    ]);
    expect(lesson.labels('back-to-today', 'last')).toEqual([
      dollars(repaid / (1 + i) ** count),
      dollars(repaid),
      `Payments so far ${dollars(count * each + repaid)}`,
      `Their worth today ${dollars(left(0))}`,
    ]);
    expect(lesson.labels('coupon-gap')).toEqual([
      `Buyers want ${dollars(repaid * i)}`,
      `The coupon ${dollars(each)}`,
    ]);
    expect(lesson.frame('coupon-gap').says).toContain(`a ${gap} of ${dollars(Math.abs(left(0) - repaid))}.`);
    expect(lesson.labels('pull-to-par', 1)).toEqual([
      `Repaid ${dollars(repaid)}`,
      dollars(left(2)),
      `Interest at the yield ${dollars(each + left(2) - left(1))}`,
      `The coupon ${dollars(each)}`,
    ]);
    expect(lesson.labels('pull-to-par', 'last')[1]).toBe(dollars(repaid));
  },
);

test('the lesson follows a yield that is found from a price', () => {
  const price = worth(25, 1000, 0.04, 20).toFixed(2);
  const lesson = taught('bond-value', { solve: 'yield', price });
  expect(lesson.figure('price')).toBe(`$${price}`);
  expect(+lesson.scene.figure('rate').value).toBeCloseTo(0.08, 5);
});

test('the yield to call prices the shorter bond at what was paid', () => {
  const rate = +taught('bond-value').scene.with('called').figure('rate').value;
  expect(worth(25, 1020, rate / 2, 10)).toBeCloseTo(925.61, 6);
});

test.each([
  ['repaid-value', 1000 / 1.03 ** 20, undefined],
  ['repaid-value', 1000 / 1.025 ** 20, 'coupon-rate-discounts'],
  ['repaid-value', 1000 / 1.06 ** 20, 'rate-not-halved'],
  ['repaid-value', 1000 / 1.03 ** 10, 'periods-not-doubled'],
  ['repaid-value', 1000 / 1.06 ** 10, 'compounded-yearly'],
  ['repaid-value', 1000 * 1.03 ** 20, 'grown'],
  ['first-carrying', 925.61 * 1.03 - 25, undefined],
  ['first-carrying', 925.61 * 1.03, 'coupon-kept'],
  ['first-carrying', 925.61 + 30 - 25, 'interest-on-face'],
  ['first-carrying', 925.61 + 74.39 / 20, 'straight-line'],
  ['first-carrying', 925.61 * 1.06 - 25, 'rate-not-halved'],
])('for %s, %d is the slip %s', (name, value, slip) => {
  const mark = taught('bond-value').mark(name, value.toFixed(2));
  expect([mark.outcome, mark.slip?.id]).toEqual([slip ? 'wrong' : 'right', slip]);
});
