import { expect, test } from 'vitest';
import { dollars, taught } from '../../support/taught';

const lessonAt = (principal, rate, years, frequency = 2) =>
  taught('formula', {
    principal: `${principal}`,
    rate: `${rate}`,
    years: `${years}`,
    frequency: `${frequency}`,
  });

test('cutting a year halves the rate and doubles the hops', () => {
  const { lanes } = lessonAt(1000, 7, 5).frame('year-cut-in-two', 2).pictures[0];
  expect(lanes.map(({ name, hops }) => [name, hops.length, hops[0].text])).toEqual([
    ['Whole: 3 hops of 7%', 3, '×1.07'],
    ['Cut: 6 hops of 3.5%', 6, '×1.035'],
  ]);
});

test('making each period a year keeps the balance, or steps aside', () => {
  expect(lessonAt(8200, 3, 7, 4).figure('balance', 'periods-as-years')).toBe(dollars(8200 * 1.0075 ** 28));
  expect(lessonAt(8200, 3, 7, 12).scene.with('periods-as-years')).toBeUndefined();
});

test.each([
  ['longer-periods', '13', 'right', undefined],
  ['longer-periods', '6.5', 'wrong', 'periods-not-doubled'],
  ['longer-periods', '8.5', 'wrong', 'exponent-added'],
  ['longer-periods', '3.25', 'wrong', 'years-divided'],
  ['longer-periods', '28', 'wrong', 'months-as-periods'],
  ['longer-periods', '10', 'wrong', 'extra-left-out'],
  ['longer-balance', (10_000 * 1.03 ** 13).toFixed(2), 'right', undefined],
  ['longer-balance', (10_000 * 1.06 ** 13).toFixed(2), 'wrong', 'rate-not-halved'],
  ['longer-balance', (10_000 * 1.03 ** 6.5).toFixed(2), 'wrong', 'periods-not-doubled'],
])('in the blank %s, %s is %s', (name, text, outcome, slip) => {
  const mark = taught('formula').mark(name, text, 2);
  expect([mark.outcome, mark.slip?.id]).toEqual([outcome, slip]);
});
