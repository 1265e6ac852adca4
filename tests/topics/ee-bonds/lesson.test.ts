import { expect, test } from 'vitest';
import { dollars, taught } from '../../support/taught';

function unit(start, rate, months) {
  for (let left = months; left > 0; left -= 6)
    start = Math.round(100 * start * (1 + rate / 200) ** (Math.min(left, 6) / 6) + 1e-7) / 100;
  return start;
}
const worth = (rate, months) =>
  dollars(
    240 *
      (months < 240
        ? unit(12.5, rate, months)
        : unit(Math.max(25, unit(12.5, rate, 240)), rate, months - 240)),
  );

test.each([
  ['2007-01', 3.6, 0.1],
  ['2024-01', 2.7, 3.7],
])('a bond of %s at %d%% is set beside one at %d%%', (issued, rate, other) => {
  const lesson = taught('ee-bond', { amount: '3000', issued });
  for (const [step, months] of [
    [1, 60],
    [4, 239],
    [5, 240],
    [7, 360],
  ])
    expect(lesson.labels('climb-and-jump', step)).toEqual([
      'Double $6,000.00',
      `At ${other}% ${worth(other, months)}`,
      `Yours ${worth(rate, months)}`,
    ]);
  expect(lesson.figure('last-month')).toBe(dollars(240 * (25 - unit(12.5, Math.min(rate, other), 239))));
  expect(lesson.labels('rates-and-promise')).toEqual([
    `Doubles at ${(200 * (2 ** (1 / 40) - 1)).toFixed(4)}%`,
    `Yours ${rate}%`,
  ]);
});

test.each([
  ['first-value', 800 * 12.73, undefined],
  ['first-value', 10_000 * 1.018, 'no-unit'],
  ['first-value', 10_000 * 1.036, 'rate-not-halved'],
  ['first-value', 12.73, 'not-scaled'],
  ['doubling-rate', 200 * (2 ** (1 / 40) - 1), undefined],
  ['doubling-rate', 100 * (2 ** (1 / 40) - 1), 'one-period'],
  ['doubling-rate', 100 * (2 ** (1 / 20) - 1), 'compounded-yearly'],
  ['doubling-rate', 5, 'simple-interest'],
  ['doubling-rate', 3.6, 'rule-of-72'],
])('for %s, %d is the slip %s', (name, value, slip) => {
  const mark = taught('ee-bond').mark(name, value.toFixed(2));
  expect([mark.outcome, mark.slip?.id]).toEqual([slip ? 'wrong' : 'right', slip]);
});
