import { checkExample } from '../../support/check-example';
import { range } from '../../support/ink';
import { balance, cents, grow, interest } from '../../support/solving';
import { dollars } from '../../support/taught';

// $8,000 at 6% for 7 years, quarterly: 28 periods at 1.5%.
const at = 'principal=8000&rate=6&years=7&frequency=4';
const after = (quarters) => 8000 * 1.015 ** quarters;
const terms = { money: [8000], rates: [0.06], years: [7], n: 4 };

// $10,000 at 6%: two half-years, and half of a third at simple interest.
const split = 'years=1.25&part=simple';

const lane = (hops) => ({
  stops: range(hops + 1, (stop) => stop / hops),
  hops: range(hops, (hop) => [hop / hops, (hop + 1) / hops]),
});
const ends = (...balances) => [8000, ...balances].map(dollars);

const CONVERTED = {
  'Simple interest': 8000 * 1.42,
  'Both converted': 8000 * 1.03 ** 14,
  'Rate not halved': 8000 * 1.06 ** 14,
  'Count not doubled': 8000 * 1.03 ** 7,
};
const [, right, wholeRate, halfCount] = Object.values(CONVERTED).map(dollars);

checkExample('formula', {
  at,
  figures: {
    'half-rate': '3%',
    'cut-gain': dollars(cents(8000 * 1.03 ** 14) - cents(8000 * 1.06 ** 7)),
    'longer-periods': '17',
    'longer-balance': dollars(8000 * 1.03 ** 17),
  },
  variations: {
    'twice-as-long': { years: '14' },
    'periods-as-years': { rate: '1.5', years: '28', frequency: '1' },
  },
  steps: {
    [at]: {
      'periodic-rate': /among 4 quarters, so each gets 1\.5%/,
      periods: 'There are 28 quarters in 7 years.',
    },
    [split]: { 'balance-split': /^Compound for 2 whole half-years, then add simple interest/ },
  },
  flags: {
    'part-period': [split, at],
    'has-rate': ['rate=-1', 'rate=0'],
    'cut-gains': [at, 'years=0.5'],
    // $33 of interest on $10,000 earns 11 cents, and $30 earns 9.
    bends: ['rate=0.33&years=1&frequency=1', 'rate=0.3&years=1&frequency=1'],
  },
  words: {
    periods: { [at]: 'quarters', 'years=0.5': 'half-year' },
    period: { [at]: 'quarter' },
    'per-year': { [at]: '4' },
    base: { [at]: '1.015' },
    'half-base': { [at]: '1.03' },
    'longer-years': { [at]: '8.5' },
    'in-percent': { [at]: '6' },
    'as-decimal': { [at]: '0.06' },
    'divided-twice': { [at]: '0.0006' },
    summary: { [at]: `The balance is ${dollars(after(28))}, with ${dollars(after(28) - 8000)} of interest.` },
    convention: {
      [at]: /worked out in full/,
      'years=1.25': /part half-year uses a fractional exponent/,
      [split]: /part half-year earns simple interest/,
    },
  },
  tables: {
    schedule: { rows: { 1: { Quarter: '2', Start: '$8,120.00', Interest: '$121.80', End: '$8,241.80' } } },
  },
  diagrams: {
    'long-run': [
      {
        ink: [range(36, (year) => [8000, 480 * year, after(4 * year) - 8000 - 480 * year])],
        labels: [
          'Deposit $8,000.00',
          'Interest $16,800.00',
          `Interest on interest ${dollars(after(140) - 24_800)}`,
        ],
        says: `After 35 years the balance is ${dollars(after(140))}. The top layer is interest earned by earlier interest.`,
      },
      {
        link: 'rate=0&years=40',
        ink: [range(41, () => [10_000, 0, 0])],
        labels: ['Deposit $10,000.00', 'Interest $0.00', 'Interest on interest $0.00'],
        says: 'After 40 years the balance is $10,000.00.',
      },
    ],
    'hops-and-leap': [
      {
        step: 1,
        ink: [[lane(2), lane(1)]],
        labels: [...ends(after(1), after(2)), ...ends(after(2))],
        says: /Its exponent is 2: one for each quarter so far/,
      },
      {
        step: 'last',
        ink: [[lane(28), lane(1)]],
        labels: [...ends(after(28)), ...ends(after(28))],
        says: /Its exponent is 28:/,
      },
      {
        link: 'principal=8000&rate=6&years=100&frequency=365',
        step: 'last',
        ink: [[lane(120), lane(1)]],
        labels: range(2, () => ends(8000 * grow(0.06, 100, 365))).flat(),
        says: /Its exponent is 36500: one for each day/,
      },
    ],
    'year-cut-in-two': {
      step: 2,
      ink: [[lane(3), lane(6)]],
      labels: [...ends(8000 * 1.06 ** 3), ...ends(8000 * 1.03 ** 6)],
      says: 'Both lines cover 3 years. The cut turns 3 hops of 6% into 6 hops of 3%.',
    },
    'half-converted': {
      ink: [Object.values(CONVERTED).map((end) => [0, 8000, end - 8000])],
      labels: Object.entries(CONVERTED).map(([name, end]) => `${name} ${dollars(end)}`),
      says: `Compounded semiannually, the balance is ${right}. Not halving the rate gives ${wholeRate}, and not doubling the count gives ${halfCount}.`,
    },
  },
  guesses: {
    balance: {
      answer: dollars(after(28)),
      from: 8000,
      ink: [{ to: 7, height: (years) => after(4 * years) }],
    },
  },
  slips: {
    periods: { ids: { 'periods-not-doubled': 7, 'exponent-added': 11, 'years-divided': 1.75 } },
    balance: [
      { ids: balance(terms) },
      { link: 'principal=8000&rate=6&years=7&frequency=1', ids: balance({ ...terms, n: 1 }) },
      {
        link: split,
        ids: {
          'part-compounded': 10_000 * 1.03 ** 2.5,
          'simple-interest': 10_750,
          'interest-for-balance': 10_609 * 1.015 - 10_000,
        },
      },
    ],
    interest: { ids: interest(terms) },
    'longer-periods': {
      ids: {
        'periods-not-doubled': 8.5,
        'exponent-added': 10.5,
        'years-divided': 4.25,
        'months-as-periods': 32,
        'extra-left-out': 14,
      },
    },
    'longer-balance': { ids: balance({ ...terms, years: [8.5], n: 2 }) },
  },
});
