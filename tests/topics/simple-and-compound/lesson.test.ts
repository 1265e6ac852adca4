import { expect, test } from 'vitest';
import { dollars, taught } from '../../support/taught';

const CASES = [
  [8000, 3, 7],
  [250_000, 11, 100],
];

test.each(CASES)(
  'the pictures of $%d at %d%% for %d years carry the right labels',
  (principal, rate, years) => {
    const lesson = taught('simple-interest', {
      principal: `${principal}`,
      rate: `${rate}`,
      years: `${years}`,
    });
    const cents = (amount) => Math.round(amount * 100) / 100;
    const after = (periods) => cents(principal * (1 + rate / 200) ** periods);
    const [half, simple] = [(principal * rate) / 200, (principal * rate * years) / 100];

    expect(lesson.labels('equal-steps')).toEqual([
      `Simple ${dollars(principal + simple)}`,
      `Principal ${dollars(principal)}`,
    ]);
    expect(lesson.labels('half-year-blocks', 'last')).toEqual([
      `Deposit ${dollars(principal)}`,
      `Interest ${dollars(simple)}`,
      `Interest on interest ${dollars(after(2 * years) - principal - simple)}`,
      `On deposit ${dollars(half)}`,
      `On interest ${dollars(after(2 * years) - after(2 * years - 1) - half)}`,
    ]);
    expect(lesson.figure('monthly-balance')).toBe(dollars(principal * (1 + rate / 1200) ** (12 * years)));
  },
);

test('a shrinking balance shows what is left and what is lost', () => {
  expect(taught('simple-interest', { rate: '-4' }).labels('half-year-blocks', 2)).toEqual([
    'Left $960.40',
    'Lost $39.60',
    'Lost $19.60',
  ]);
});

test.each([
  ['25.63', 'right', undefined],
  ['25.62', 'rounding', undefined],
  ['1025*0.025', 'right', undefined],
  ['25', 'wrong', 'simple-interest'],
  ['51.25', 'wrong', 'rate-not-halved'],
  ['50.63', 'wrong', 'both-half-years'],
  ['1,050.63', 'wrong', 'balance-for-interest'],
])('%s for the second half-year is %s', (text, outcome, slip) => {
  const mark = taught('simple-interest').mark('second-interest', text);
  expect([mark.outcome, mark.slip?.id]).toEqual([outcome, slip]);
});

test('a variation past the longest term steps aside', () => {
  expect(taught('simple-interest', { years: '25' }).scene.with('four-times-as-long')).toBeDefined();
  expect(taught('simple-interest', { years: '26' }).scene.with('four-times-as-long')).toBeUndefined();
});
