import { expect, test } from 'vitest';
import { checkExample } from '../../support/check-example';
import { range } from '../../support/ink';
import {
  balance,
  cents,
  deposits,
  frequencies,
  grow,
  growth,
  miscounted,
  nominalOf,
  series,
  through,
} from '../../support/solving';
import { dollars, taught } from '../../support/taught';

// $7,300 at 6% for 8 years: 16 half-years at 3%. With no goal, the lesson aims at $15,000, a round sum beyond that.
const at = 'principal=7300&rate=6&years=8';
const saving = `${at}&deposit=250`;
const solving = (unknown, plan = at) => `${plan}&solve=${unknown}&balance=30000`;
const F = 1.03 ** 16;
const S = range(16, (left) => 1.03 ** left).reduce((sum, each) => sum + each);
const gap = 15000 - 7300 * F;
const yearsFor = (times, n = 2) => Math.log(times) / Math.log(grow(0.06, 1, n));
const rateFor = (n, years = 8) => nominalOf((30000 / 7300) ** (1 / years) - 1, n);

/** The frame for the deposit with this number, of those `shown`. */
function strip({ link, step, number, shown, each, perYear, early = 0 }) {
  const paidAt = (count) => (count - early) / perYear;
  const grown = cents(each * grow(0.06, 8 - paidAt(number)));
  return {
    link,
    step,
    ink: [
      {
        ink: shown.map((count) => [paidAt(count), 8 / 50, 8 - paidAt(count)]),
        magnified: [each, grown - each],
      },
    ],
    labels: [`Paid in ${dollars(each)}`, `Interest ${dollars(grown - each)}`],
    says:
      grown === each
        ? `Deposit ${number} arrives on the last day, and earns nothing.`
        : `Deposit ${number} has ${+(8 - paidAt(number)).toFixed(4)} years left, and becomes ${dollars(grown)}.`,
  };
}
const halfYearly = { shown: range(16, (index) => index + 1), each: 100, perYear: 2 };
const monthly = {
  link: `${saving}&deposits=12&timing=start`,
  shown: range(24, (index) => 1 + Math.round((index * 95) / 23)),
  each: 250,
  perYear: 12,
  early: 1,
};

const bothWays = (link, start, factor, goal = 30000) => ({
  link,
  ink: [
    [
      { stops: [0, 1], hops: [[0, 1]] },
      { stops: [0, 1], hops: [[1, 0]] },
    ],
  ],
  labels: [start, start * factor, goal / factor, goal].map(dollars),
  says: new RegExp(`takes \\${dollars(goal / factor)} today to have \\${dollars(goal)} in [\\d.]+ years`),
});

const timeSlips = (times) => ({
  'periods-for-years': 2 * yearsFor(times),
  'compounded-yearly': yearsFor(times, 1),
  'simple-interest': (times - 1) / 0.06,
  ...frequencies((n) => yearsFor(times, n)),
});

/** $250 at the start of each month, on top of the $7,300. */
const monthlyBalance = (years) =>
  range(years * 12, () => 0).reduce((held) => (held + 250) * 1.03 ** (1 / 6), 7300);

const versus = (Figure, pinned, now) => ({ Figure, Pinned: pinned, Now: now });

checkExample('calculator', {
  at,
  figures: {
    goal: { [at]: '$15,000.00', [solving('rate')]: '$30,000.00' },
    needed: dollars(gap / S),
    'in-drawer': dollars(gap / 16),
    each: { [at]: '$100.00', [saving]: '$250.00' },
    'from-each': dollars(100 * S),
    sinking: dollars(15000 / S),
  },
  variations: {
    'late-start': { solve: 'balance', principal: '0', rate: '6', years: '4', deposit: '200' },
    'find-time': { solve: 'years', given: 'balance', balance: '15000' },
    'find-rate': { solve: 'rate', given: 'balance', balance: '15000' },
  },
  steps: {
    [at]: {
      growth: 'F is what one dollar becomes in 8 years.',
      balance: /^Multiply/,
      interest: /left is interest/,
    },
    [saving]: {
      'deposit-rate': /m = 2 deposits a year, one for each compounding/,
      'series-end': 'S is what 16 deposits of one dollar would come to.',
      'balance-deposits': /^Grow the starting amount and the deposits separately/,
    },
    [monthly.link]: {
      'deposit-rate-equivalent': /m = 12 .* out of step/,
      'series-start': /96 deposits .* an extra period/,
    },
    'rate=0&deposit=100': { 'series-flat': /nothing grows/ },
    'frequency=continuous': { 'growth-continuous': /uses the number e/ },
    'rate=-1&tax=20': { interest: /a loss/, tax: /of the loss, as a refund/ },
    'principal=0&deposit=1000&deposits=1&years=0.5': { 'interest-deposits': /left is interest/ },
    [`${at}&tax=25&inflation=2`]: {
      tax: new RegExp(`of the interest .* ends at \\${dollars(7300 * 1.0225 ** 16)}`),
      inflation: /balance after tax by/,
    },
    'inflation=2': { inflation: /unrounded balance by/ },
    // $141.47 a half-year comes to $19,999.97, and $180.62 to $21,000.04.
    'solve=deposit': { 'balance-deposits': 'Rounded to the cent, the answer ends $0.03 short of the goal.' },
    'solve=deposit&balance=21000': {
      'balance-deposits': 'Rounded to the cent, the answer ends $0.04 over the goal.',
    },
    'solve=principal': {
      principal: /^Growing multiplies/,
      balance: 'Put the answer back in and it gives the goal.',
    },
    'solve=principal&deposit=100': { 'principal-deposits': /^Take what the deposits will provide/ },
    'solve=rate': { rate: /^A root/, balance: /with all its digits/ },
    'solve=rate&frequency=continuous': { 'rate-continuous': /natural logarithm/ },
    'solve=rate&deposit=100': { 'rate-search': /try rates until one fits/ },
    'solve=years&balance=10000': { 'years-none': /takes no time/ },
    'solve=years&rate=0&deposit=100': { 'years-flat': /m = 2 of them/ },
    'solve=principal&given=interest': { 'earning-principal': /^Each dollar becomes F/ },
    'solve=principal&given=interest&deposit=100': {
      'earning-principal-deposits': /^Take what the deposits earn/,
    },
  },
  flags: {
    doubles: [at, 'rate=0'],
    searched: [solving('rate', saving), solving('rate')],
    taxed: ['tax=20', 'inflation=2'],
    inflated: ['inflation=2', 'tax=20'],
    pinned: ['pin=rate%3D6', at],
    several: ['years=1', 'years=0.5'],
    flat: ['rate=0', 'rate=-1'],
    earns: [at, 'rate=-1'],
    'falls-short': [at, solving('deposit')],
  },
  words: {
    answer: {
      [at]: 'Final balance',
      'solve=principal': 'Starting amount needed',
      'solve=rate': 'Yearly rate needed',
      'solve=years': 'Time needed',
      'solve=deposit&deposits=12': 'Deposit every month',
    },
    'whole-periods': {
      [solving('years')]: `Rounded up, that is ${Math.ceil(2 * yearsFor(30000 / 7300))} half-years.`,
      'solve=years&rate=0&deposit=300': 'Rounded up, that is 34 deposit periods.',
      'solve=years&balance=10250': '',
      'solve=years&balance=10506.26': 'That is a little over 2 half-years, so rounded up it is 3 half-years.',
      'solve=years&frequency=continuous': '',
      [at]: '',
    },
    comparison: {
      [at]: '',
      'rate=6&pin=solve%3Dbalance': `Against the pinned scenario, you pay in the same and end with ${dollars(10000 * (1.03 ** 20 - 1.025 ** 20))} more.`,
      'principal=9000&rate=0&pin=rate%3D0': /pay in \$1,000\.00 less and end with \$1,000\.00 less/,
      'pin=solve%3Dbalance': /end with the same balance\.$/,
      'pin=tax%3D30': `Against the pinned scenario, you pay in the same and end with the same balance before tax. After tax, you keep ${dollars(cents(10000 * 1.025 ** 20) - cents(10000 * 1.0175 ** 20))} more.`,
      'inflation=3&pin=solve%3Dbalance': `Against the pinned scenario, you pay in the same and end with the same balance. In today’s dollars, you end with ${dollars(cents(10000 * 1.025 ** 20) - cents((10000 * 1.025 ** 20) / 1.03 ** 10))} less.`,
      'solve=years&balance=10506.25&pin=solve%3Dbalance': /The time is 1 year instead of 10 years\.$/,
      'solve=rate&balance=10000&pin=solve%3Dbalance': /The rate is 0% instead of 5%\.$/,
    },
    growth: { [at]: `${F.toFixed(6)}…` },
    series: { [at]: `${S.toFixed(6)}…` },
    summary: {
      [at]: `Final balance: ${dollars(7300 * F)}.`,
      'pin=rate%3D6': /^Final balance: \$16,386\.16\. Against/,
    },
    convention: {
      [saving]: 'Nothing is rounded until the end.',
      'solve=deposit': /^The totals use the answer as rounded/,
      'solve=principal': /^The totals use the answer as rounded/,
      'solve=years': /^Nothing is rounded .* A part half-year uses a fractional exponent\.$/,
      [monthly.link]: /at the equivalent rate\.$/,
      'deposit=100&years=1.25': /part of a deposit, as in a spreadsheet\.$/,
      'principal=0&deposit=1000&deposits=1&years=0.5': /first deposit is not due yet/,
    },
  },
  tables: {
    schedule: [
      { rows: { 1: { 'Half-year': '2', Start: '$7,519.00', Interest: '$225.57', End: '$7,744.57' } } },
      {
        link: saving,
        rows: { 1: { 'Half-year': '2', Deposits: '$250.00', Interest: '$233.07', Balance: '$8,252.07' } },
      },
    ],
    search: {
      // The rate is 5.597%, by a loop in Python's decimal.
      link: 'solve=rate&deposit=100',
      rows: {
        0: { 'Rate tried': '0%', Gives: '$12,000.00', 'So the rate is': 'between 0% and 100%' },
        [-1]: {
          'Rate tried': expect.stringMatching(/^5\.59(69|70)\d*%$/),
          Gives: '$20,000.00',
          'So the rate is': 'found',
        },
      },
    },
    comparison: {
      link: 'rate=6&tax=25&pin=inflation%3D2',
      rows: [
        versus('Yearly rate', '5%', '6%'),
        versus('Tax', '0%', '25%'),
        versus('Inflation', '2%', '0%'),
        ...[
          ['Paid in', 1, 1],
          ['Interest', 1.025 ** 20 - 1, 1.03 ** 20 - 1],
          ['Final balance', 1.025 ** 20, 1.03 ** 20],
          ['After tax', 1.025 ** 20, 1.0225 ** 20],
          ['In today’s dollars', 1.025 ** 20 / 1.02 ** 10, 1.0225 ** 20],
        ].map(([name, pinned, now]) => versus(name, dollars(10000 * pinned), dollars(10000 * now))),
      ],
    },
  },
  diagrams: {
    'deposit-strips': [
      { ...halfYearly, step: 0, number: 1 },
      { ...halfYearly, step: 'last', number: 16 },
      { ...monthly, step: 0, number: 1 },
      { ...monthly, step: 'last', number: 96 },
    ].map(strip),
    'there-and-back': [
      bothWays(at, 7300, F, 15000),
      bothWays(solving('principal'), cents(30000 / F), F),
      bothWays(solving('deposit'), 7300, F),
      bothWays(solving('rate'), 7300, 30000 / 7300),
      bothWays(solving('years'), 7300, 30000 / 7300),
    ],
    doublings: [
      {
        ink: [
          [
            { to: 3, height: (times) => 2 ** times },
            ...[1, 2, 3].map((x) => [
              [x, 0],
              [x, 2 ** x],
              [3, 2 ** x],
            ]),
          ],
        ],
        labels: [],
        says: `The rule of 72 gives 12 years for each doubling. The true time is ${+yearsFor(2).toFixed(4)} years.`,
      },
      { link: 'rate=0', ink: [], labels: [], says: 'At this rate it never doubles.' },
    ],
  },
  guesses: { needed: { answer: dollars(gap / S), from: 0 } },
  slips: {
    answer: [
      { ids: balance({ money: [7300], rates: [0.06], years: [8], n: 2 }) },
      {
        link: saving,
        ids: { ...deposits(7300, 0.06, 8, (start, each) => start + 250 * each), 'lump-sum': 11300 * F },
      },
      {
        link: monthly.link,
        ids: { 'no-interest': 7300 + 96 * 250, 'span-misread': [7, 9].map(monthlyBalance) },
      },
      {
        link: solving('principal'),
        ids: { ...through(growth(1, 0.06, 8), (factor) => 30000 / factor), multiplied: 30000 * F },
      },
      {
        link: solving('principal', saving),
        ids: deposits(1, 0.06, 8, (factor, each) => (30000 - 250 * each) / factor),
      },
      {
        link: solving('deposit'),
        ids: {
          ...deposits(7300, 0.06, 8, (start, each) => (30000 - start) / each),
          'principal-left-out': 30000 / S,
          'principal-not-grown': 22700 / S,
        },
      },
      {
        link: solving('rate'),
        ids: {
          'one-period': rateFor(2) / 2,
          'compounded-yearly': rateFor(1),
          'simple-interest': 22700 / 7300 / 8,
          ...frequencies(rateFor),
          ...miscounted(8, 2, (years) => rateFor(2, years)),
        },
      },
      {
        link: `${saving}&solve=rate&balance=${cents(7300 * grow(0.09, 8) + 250 * series(0.09, 8))}`,
        ids: { 'one-period': 0.045 },
      },
      { link: solving('years'), ids: timeSlips(30000 / 7300) },
    ],
    'doubling-time': { link: saving, ids: { ...timeSlips(2), 'rule-of-72': 12 } },
    sinking: {
      ids: {
        'no-interest': 15000 / 16,
        'whole-time': 15000 / F / 16,
        'principal-counted': gap / S,
        multiplied: 15000 * S,
      },
    },
  },
});

test('the doublings are marked at multiples of the doubling time', () => {
  const { marks } = taught('calculator', { rate: '6' }).frame('doublings').pictures[0];
  expect(marks.map(({ text }) => +text)).toEqual(range(4, (times) => +(times * yearsFor(2)).toFixed(1)));
});
