import { checkExample } from '../../support/check-example';
import { range } from '../../support/ink';
import { balance, cents, interest, round } from '../../support/solving';
import { dollars } from '../../support/taught';

// $812,345 at 3% for 5 years: 10 half-years at 1.5%, and large enough for the three methods to differ.
const at = 'principal=812345&rate=3&years=5';
const deposit = 812_345;
const terms = { money: [deposit], rates: [0.03], years: [5], n: 2 };

const written = round(1.015 ** 10, 6);
const unrounded = deposit * 1.015 ** 10;
const [hand, exact, short] = [deposit * written, unrounded, deposit * 1.16].map(cents);
const ledger = range(10, () => 0).reduce((held) => held + cents(held * 0.015), deposit);
const landings = [hand, exact, ledger];

const sameStretch = (method) => ({
  link: `${at}&method=${method}`,
  ink: [range(2, () => [0, 1, written - 1])],
  labels: [`One dollar becomes ${written}`, `Your deposit becomes ${dollars(hand)}`],
  says: 'Each dollar gains about 16.1%, and so does any number of them.',
});

// This is the CD's own frequency, so it is no slip, though rounding each period moves the answer by cents.
const absent = ['compounded-semiannually'];

checkExample('cd', {
  at,
  figures: {
    base: '1.015000',
    'hand-interest': { [`${at}&method=ledger`]: dollars(hand - deposit) },
    'hand-miss': dollars(hand - exact),
    'simple-interest': dollars(deposit * 0.15),
    'yearly-interest': dollars(deposit * 0.03),
    'short-balance': dollars(short),
    'short-miss': dollars(exact - short),
  },
  variations: { 'double-deposit': { principal: '1624690' }, 'thousand-deposits': { principal: '812345000' } },
  steps: {
    [at]: { factor: /ends at 116\.05% of the deposit/, balance: /^Multiply the deposit by the factor/ },
    'method=ledger': { 'ledger-balance': /^A ledger does without the factor/ },
  },
  flags: {
    'daily-ledger': ['frequency=365', at],
    'beats-simple': [at, 'years=0.5'],
    'long-base': ['rate=5&frequency=12', at],
    'hand-differs': [at, 'years=0.5'],
    'part-period': ['years=1.25', at],
    // Two places hold 1.02 exactly.
    'short-misses': [at, 'rate=4&years=0.5'],
  },
  words: {
    period: { [at]: 'half-year', 'frequency=12': 'month' },
    agreement: {
      [at]: `they land within ${dollars(Math.max(...landings) - Math.min(...landings))} of one another`,
      'years=0.5': 'all three agree to the cent',
    },
    base: { [at]: '1.015' },
    'short-factor': { [at]: '1.16' },
    // 1.1605408… is rounded up to six places and down to two, and the default 1.2492034… the other way.
    'exact-side': { [at]: 'less', '': 'more' },
    'short-side': { [at]: 'low', '': 'high' },
    summary: Object.fromEntries(
      Object.entries({ hand, exact, ledger }).map(([method, end]) => [
        `${at}&method=${method}`,
        `The CD matures at ${dollars(end)}, with ${dollars(end - deposit)} of interest.`,
      ]),
    ),
    convention: {
      [at]: /factor is rounded to six places/,
      'method=exact': /^Nothing is rounded/,
      'method=ledger': /earns simple interest\.$/,
      'method=ledger&frequency=365': /Rounding every day/,
    },
  },
  tables: {
    schedule: {
      link: 'principal=8000&rate=3',
      rows: { 1: { 'Half-year': '2', Start: '$8,120.00', Interest: '$121.80', End: '$8,241.80' } },
    },
    methods: {
      rows: [
        { Method: 'By hand', 'What is rounded': 'The factor, to six places', Balance: dollars(hand) },
        { Method: 'Exact', 'What is rounded': 'Only the answer', Balance: dollars(exact) },
        { Method: 'Ledger', 'What is rounded': 'Every period’s interest', Balance: dollars(ledger) },
      ],
    },
  },
  diagrams: {
    'same-stretch': [
      sameStretch('hand'),
      sameStretch('ledger'),
      {
        link: 'rate=-4&years=0.5',
        ink: [range(2, () => [0, 0.98, 0.02])],
        labels: ['One dollar becomes 0.980000', 'Your deposit becomes $24,500.00'],
        says: /^Each dollar loses about 2%/,
      },
    ],
    'three-roundings': {
      ink: [landings.map((end) => ({ stops: [0, end - unrounded], hops: [[0, end - unrounded]] }))],
      labels: landings.map(dollars),
      says: `Each hop starts from the unrounded $${unrounded.toLocaleString('en-US', { minimumFractionDigits: 4 })}… and lands on a cent: ${dollars(hand)} in a textbook, ${dollars(exact)} on a calculator and ${dollars(ledger)} at a bank.`,
    },
  },
  guesses: { interest: { answer: dollars(hand - deposit), from: 0 } },
  slips: {
    'periodic-rate': { ids: { 'rate-not-halved': 0.03, 'rate-multiplied': 0.06, 'shared-over-term': 0.003 } },
    periods: { ids: { 'periods-not-doubled': 5, 'exponent-added': 7, 'years-divided': 2.5 } },
    base: {
      ids: {
        'percent-not-converted': 2.5,
        'point-moved-once': 1.15,
        'one-left-out': 0.015,
        'rate-not-halved': 1.03,
      },
    },
    factor: { ids: { ...balance({ ...terms, money: [1] }), 'multiplied-not-raised': 10.15 } },
    balance: { ids: balance(terms), absent },
    'hand-balance': { ids: balance(terms), absent },
    interest: [
      { ids: interest(terms), absent },
      {
        link: 'principal=8000&rate=3&years=0.5',
        ids: { 'full-year': 240, 'two-periods': 241.8, 'halved-twice': 60, 'balance-for-interest': 8120 },
      },
    ],
    'hand-interest': { ids: interest(terms), absent },
  },
});
