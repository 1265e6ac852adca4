import { expect, test } from 'vitest';
import { taught } from '../../support/taught';

// A 6% bond at 8%, bought on Mar 10, 2025: 54 days into the 181 from Jan 15, with 11 coupons left.
const GIVEN = {
  coupon: '6',
  yield: '8',
  settlement: '2025-03-10',
  maturity: '2030-07-15',
  convention: 'street',
};

const worths = (count, left) =>
  Array.from({ length: count }, (_, index) => (index === count - 1 ? 103 : 3) / 1.04 ** (index + left));
const total = (list) => list.reduce((a, b) => a + b);
const figuresOf = (labels) => labels.map((label) => Number(label.split(' ').at(-1)));
const near = (...values) => values.map((value) => expect.closeTo(value, 5));

test('the two moves end at the full price, by either rule', () => {
  const due = total(worths(11, 0));
  expect(figuresOf(taught('bond-price', GIVEN).labels('two-moves'))).toEqual(
    near(due / 1.04 ** (127 / 181), due),
  );
  expect(figuresOf(taught('bond-price', { ...GIVEN, convention: 'treasury' }).labels('two-moves'))).toEqual(
    near(due / (1 + (0.04 * 127) / 181), due),
  );
});

test.each([
  [0, 11, 54, 181],
  [4, 11, 176, 181],
  [5, 10, 26, 184],
  [12, 9, 54, 181],
])('%d months on, the sawtooth has %d coupons left and %d of %d days gone', (step, count, gone, days) => {
  const [full, accrued] = [total(worths(count, 1 - gone / days)), (3 * gone) / days];
  const lesson = taught('bond-price', GIVEN);
  expect(figuresOf(lesson.labels('sawtooth', step))).toEqual(near(full - accrued, accrued, full));
  const [{ series }] = lesson.frame('sawtooth', step).pictures;
  expect(series[0].points[5]).toEqual(near(1, total(worths(10, 1))));
});

test('the sawtooth stops before maturity', () => {
  const { says } = taught('bond-price', { ...GIVEN, maturity: '2025-07-10' }).frame('sawtooth', 'last');
  expect(says).toContain('Jun 10, 2025');
});

test('the pin stands at the average wait', () => {
  const each = worths(11, 127 / 181);
  const wait = total(each.map((worth, index) => (worth * (index + 127 / 181)) / 2)) / total(each);
  const [{ pin }] = taught('bond-price', GIVEN).frame('average-wait').pictures;
  expect(pin.column).toBe(Math.round(2 * wait - 127 / 181));
  expect(pin.text).toContain(wait.toFixed(2));
});

test.each([
  [(300 * 54) / 181, undefined],
  [(600 * 54) / 181, 'rate-not-halved'],
  [(300 * 127) / 181, 'days-left'],
  [(400 * 54) / 181, 'yield-for-coupon'],
  [300, 'whole-coupon'],
  [(3 * 54) / 181, 'per-100'],
])('%d of accrued interest is the slip %s', (value, slip) => {
  const mark = taught('bond-price', GIVEN).mark('accrued-cost', value.toFixed(2));
  expect([mark.outcome, mark.slip?.id]).toEqual([slip ? 'wrong' : 'right', slip]);
});
