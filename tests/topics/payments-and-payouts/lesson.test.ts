import { expect, test } from 'vitest';
import { dollars, taught } from '../../support/taught';

const given = { principal: '8200', rate: '7', years: '6' };
const lesson = taught('payout', given);

/** Payment by payment, with no formula. */
const stacked = (i, count, first = 1) =>
  Array.from({ length: count }, (_, index) => (1 + i) ** -(index + first)).reduce((a, b) => a + b, 0);
const cents = (amount) => Math.round(amount * 100) / 100;
const payment = cents(8200 / stacked(0.035, 12));

test('one payment hops back', () =>
  expect(lesson.labels('hop-back')).toEqual([0, 1, 2].map((hops) => dollars(payment / 1.035 ** hops))));

test.each([0, 1, 7])('the stack after %d payments', (count) =>
  expect(lesson.labels('stack', count)).toEqual([
    'The loan $8,200.00',
    `Worth today ${dollars(payment * stacked(0.035, count))}`,
  ]),
);

test('monthly payments in advance, after a wait, stack in batches to the loan', () => {
  const late = taught('payout', { ...given, payments: '12', timing: 'start', wait: '2' });
  const i = 1.035 ** (1 / 6) - 1;
  const level = cents(8200 / stacked(i, 72, 24));
  expect(late.labels('stack', 3)[1]).toBe(`Worth today ${dollars(level * stacked(i, 12, 24))}`);
  const last = late.frame('stack', 'last').pictures[0].strips.at(-2);
  expect(last.pieces[0].size).toBeCloseTo(level * stacked(i, 4, 92), 0);
});

test('a perpetuity less its tail', () =>
  expect(lesson.labels('forever-less')).toEqual([
    `$1 a period, forever ${dollars(1 / 0.035)}`,
    `All after your last ${dollars(stacked(0.035, 2000, 13))}`,
    `$1 for each of your payments ${dollars(stacked(0.035, 12))}`,
  ]));

test.each([
  [0, 1],
  [1, 0],
  [2, 3],
])('start %d has its first payment at period %d', (step, first) =>
  expect(lesson.labels('three-starts', step)).toEqual([
    dollars(8200 / stacked(0.035, 12, first)),
    '$8,200.00',
  ]),
);

test('the notes use what was solved for', () => {
  const fund = taught('payout', { solve: 'principal', payment: '900', rate: '7', years: '6' });
  expect(fund.figure('loan')).toBe(dollars(900 * stacked(0.035, 12)));
  expect(fund.figure('ordinary-payment')).toBe('$900.00');
  expect(lesson.figure('share')).toBe(dollars(8200 / 12));
});

test.each([
  ['far-worth', payment * 1.035 ** 6, 'moved-forward'],
  ['far-worth', payment * 0.965 ** 6, 'percent-taken-off'],
  ['far-worth', payment / 1.035, 'one-hop'],
  ['factor', stacked(0.07, 12), 'rate-not-halved'],
  ['factor', stacked(0.035, 6), 'periods-not-doubled'],
  ['factor', stacked(0.035, 12, -11), 'grown-not-shrunk'],
  ['factor', 12, 'no-interest'],
])('for %s, %d is the slip %s', (name, value, slip) => {
  const places = name === 'factor' ? 4 : 2;
  expect(lesson.mark(name, value.toFixed(places), places).slip.id).toBe(slip);
});
