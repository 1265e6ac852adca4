import { expect, test } from 'vitest';
import { taught } from '../../support/taught';

test.each([
  ['by-quarters', 1.015 ** 40, 'right', undefined],
  ['by-quarters', 1.03 ** 40, 'wrong', 'exponent-only'],
  ['by-quarters', 1.015 ** 20, 'wrong', 'rate-only'],
  ['continuous', Math.exp(0.6), 'right', undefined],
  ['continuous', 2.71828 ** 0.6, 'rounding', undefined],
  ['continuous', Math.exp(0.06) * 10, 'wrong', 'years-outside'],
  ['continuous', Math.exp(0.06), 'wrong', 'years-left-out'],
  ['continuous', Math.E * 0.6, 'wrong', 'multiplied-not-raised'],
])('in the blank %s, a factor of %d is %s', (name, factor, outcome, slip) => {
  const mark = taught('frequency').mark(name, (10_000 * factor).toFixed(2));
  expect([mark.outcome, mark.slip?.id]).toEqual([outcome, slip]);
});
