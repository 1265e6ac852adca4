import { expect, test } from 'vitest';
import { dollars, taught } from '../../support/taught';

const own = { principal: '7300', rate: '6', years: '8' };
const lesson = taught('calculator', own);
const growth = 1.03 ** 16;
const series = Array.from({ length: 16 }, (_, left) => 1.03 ** left).reduce((sum, each) => sum + each);
const gap = 15000 - 7300 * growth;

test('with no goal, the lesson aims at a round sum beyond the plan', () => {
  expect(['goal', 'needed', 'in-drawer', 'sinking'].map((name) => lesson.figure(name))).toEqual(
    [15000, gap / series, gap / 16, 15000 / series].map(dollars),
  );
  expect(lesson.labels('there-and-back')).toEqual([7300, 7300 * growth, 15000 / growth, 15000].map(dollars));
});

test.each([
  ['end', 0, 95],
  ['end', 'last', 0],
  ['start', 0, 96],
  ['start', 'last', 1],
])('monthly at the %s, deposit %s grows for %d months', (timing, step, months) => {
  const monthly = taught('calculator', { ...own, deposit: '250', deposits: '12', timing });
  expect(monthly.labels('deposit-strips', step)).toEqual([
    'Paid in $250.00',
    `Interest ${dollars(250 * 1.03 ** (months / 6) - 250)}`,
  ]);
});

test.each([
  ['principal', 30000 / growth, growth],
  ['rate', 7300, 30000 / 7300],
  ['years', 7300, 30000 / 7300],
  ['deposit', 7300, growth],
])('solving for %s, the lesson follows the answer and the reader’s goal', (solve, start, factor) => {
  const solved = taught('calculator', { ...own, solve, balance: '30000' });
  const [today, , present, goal] = solved.labels('there-and-back');
  expect([today, present, goal]).toEqual([start, 30000 / factor, 30000].map(dollars));
  expect(solved.scene.flag('falls-short')).toBe(false);
});

test('the doublings are marked at multiples of the doubling time', () => {
  const years = Math.log(2) / Math.log(1.03) / 2;
  expect(lesson.frame('doublings').pictures[0].marks.map(({ text }) => +text)).toEqual(
    [0, 1, 2, 3].map((times) => +(times * years).toFixed(1)),
  );
});

test.each([
  [15000 / 16, 'no-interest'],
  [15000 / growth / 16, 'whole-time'],
  [gap / series, 'principal-counted'],
  [15000 * series, 'multiplied'],
])('a deposit of %d is the slip %s', (value, slip) =>
  expect(lesson.mark('sinking', value.toFixed(2)).slip.id).toBe(slip),
);
