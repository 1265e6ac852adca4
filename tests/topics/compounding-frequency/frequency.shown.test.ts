import { checkExample } from '../../support/check-example';
import { balance, cents, grow, growth, interest, miscounted, round, through } from '../../support/solving';
import { dollars, percents } from '../../support/taught';

// $8,000 at 6% for 7 years.
const at = 'principal=8000&rate=6&years=7';
const end = (n, years = 7) => cents(8000 * grow(0.06, years, n));
const terms = (n) => ({ money: [8000], rates: [0.06], years: [7], n });
const split = 'years=2.3&part=simple';

const ROWS = { annual: 1, semiannual: 2, quarterly: 4, monthly: 12, daily: 365 };
const SCHEDULES = { Annual: 1, Semiannual: 2, Quarterly: 4, Monthly: 12, Weekly: 52, Daily: 365 };
const WAITS = [
  'Annual: 6 months',
  'Semiannual: 3 months',
  'Quarterly: 46 days',
  'Monthly: 15 days',
  'Daily: 12 hours',
];
const gains = Object.values(ROWS).map((n) => end(n) - end(1));
const most = end(Infinity) - end(1);

/** One year at each schedule, under the continuous curve. `shown` prints a height, which `rounded` has rounded. */
const climb = (start, rate, limit, rounded, shown) =>
  Object.entries(SCHEDULES).map(([name, n], step) => {
    const [top, reached] = [Infinity, n].map((each) => rounded(start * grow(rate, 1, each)));
    return {
      step,
      ink: [[Infinity, n].map((each) => ({ to: 1, height: (time) => start * grow(rate, time, each) }))],
      labels: [`${limit} ${shown(top)}`, `${name} ${shown(reached)}`],
      says: `With ${n} step${n > 1 ? 's' : ''} of ${percents(rate / n)}, the year ends ${shown(top - reached)} short of the dashed line.`,
    };
  });

checkExample('frequency', {
  at,
  figures: {
    'daily-lead': dollars(end(365) - end(2)),
    'daily-over-annual': dollars(end(365) - end(1)),
    'by-quarters': { [at]: dollars(end(4)), [split]: dollars(10_000 * 1.015 ** 9.2) },
  },
  variations: { 'triple-rate': { rate: '18' }, 'quarter-point-more': { rate: '6.25' } },
  steps: {
    [at]: {
      simple: /nothing compounds/,
      annual: 'That is 7 years at 6% a year.',
      periodic: 'That is 14 half-years at 3% a half-year.',
      continuous: /use e, about 2\.71828/,
    },
    [split]: { split: /^Compound for 2 whole years, then add simple interest/ },
  },
  flags: {
    'part-period': [split, at],
    gains: [at, 'years=0.5'],
    'small-lead': [at, 'rate=40&years=50'],
    'about-half': [at, 'rate=40&years=50'],
    // Without pause, 6% yields 6.18% and 8% yields 8.33%.
    'raise-wins': [at, 'rate=8'],
  },
  words: {
    'quarter-base': { [at]: '1.015' },
    quarters: { [at]: '28' },
    summary: {
      [at]: `Annual compounding gives ${dollars(end(1))}, semiannual ${dollars(end(2))}, and continuous ${dollars(end(Infinity))}.`,
    },
    convention: {
      [at]: /^A year has 365 days\. /,
      'years=2.3': /part period uses a fractional exponent/,
      [split]: /part period earns simple interest/,
    },
  },
  tables: {
    balances: [
      {
        rows: {
          0: { Method: 'Simple', Formula: 'formula simple-row', Balance: '$11,360.00' },
          3: { Method: 'Quarterly', Formula: 'formula periodic-row', Balance: dollars(end(4)) },
          6: { Method: 'Continuous', Formula: 'formula continuous-row', Balance: dollars(end(Infinity)) },
        },
      },
      {
        link: split,
        rows: { 1: { Method: 'Annual', Formula: 'formula split-row', Balance: dollars(11_236 * 1.018) } },
      },
    ],
    interest: {
      rows: {
        4: {
          Method: 'Monthly',
          Interest: dollars(end(12) - 8000),
          'Beyond simple': dollars(end(12) - 11_360),
        },
      },
    },
    schedule: {
      rows: {
        1: {
          Year: '2',
          Annual: dollars(end(1, 2)),
          Semiannual: dollars(end(2, 2)),
          Daily: dollars(end(365, 2)),
        },
      },
    },
  },
  diagrams: {
    'finer-stairs': climb(8000, 0.06, 'No waiting', cents, dollars),
    'climb-to-e': climb(
      1,
      1,
      'Ceiling',
      (height) => round(height, 6),
      (height) => height.toFixed(6),
    ),
    'wait-and-gain': [
      {
        ink: [gains.map((gain) => [0, gain, most - gain])],
        labels: gains.map((gain, row) => `${WAITS[row]} ${dollars(gain)}`),
        says: `A full bar is the ${dollars(most)} that no waiting at all would gain in 7 years. Twice a year gains ${dollars(gains[1])}, and monthly ${dollars(gains[3])}.`,
      },
      {
        link: 'rate=0',
        ink: [WAITS.map(() => [0, 0, 0])],
        labels: WAITS.map((wait) => `${wait} $0.00`),
        says: /nothing to gain/,
      },
    ],
  },
  guesses: { 'daily-interest': { answer: dollars(end(365) - 8000), from: 0 } },
  slips: {
    ...Object.fromEntries(Object.entries(ROWS).map(([name, n]) => [name, { ids: balance(terms(n)) }])),
    // With one period a year, the years are not converted.
    annual: { ids: balance(terms(1)), absent: ['exponent-added'] },
    'monthly-interest': { ids: interest(terms(12)) },
    'daily-interest': { ids: interest(terms(365)) },
    'semiannual-gain': {
      ids: {
        ...through(growth(8000, 0.06, 7), (grown) => grown - end(1)),
        'annual-as-simple': end(2) - 11_360,
        'balance-for-gap': end(2),
      },
    },
    continuous: {
      ids: {
        ...Object.fromEntries(Object.entries(ROWS).map(([name, n]) => [`compounded-${name}`, end(n)])),
        'years-outside': 7 * 8000 * Math.exp(0.06),
        'years-left-out': end(Infinity, 1),
        'multiplied-not-raised': 8000 * Math.E * 0.42,
        'interest-for-balance': end(Infinity) - 8000,
        ...miscounted(7, 1, (years) => end(Infinity, years)),
      },
    },
    'by-quarters': {
      ids: { ...balance(terms(4)), 'exponent-only': 8000 * 1.03 ** 28, 'rate-only': 8000 * 1.015 ** 14 },
    },
  },
});
