import { checkExample } from '../../support/check-example';
import { range } from '../../support/ink';
import { balance, cents, growth, through } from '../../support/solving';
import { dollars } from '../../support/taught';

// $8,000 at 6% for 7 years: $480 a year, or 14 half-years at 3%.
const at = 'principal=8000&rate=6&years=7';
const after = (halves) => cents(8000 * 1.03 ** halves);
const simple = 8000 + 480 * 7;
const simpleLine = [
  [0, 8000],
  [7, simple],
];
const terms = { money: [8000], rates: [0.06], years: [7], n: 2 };

const columns = range(15, (half) => [8000, 240 * half, after(half) - 8000 - 240 * half]);

/** $1,000 for two years, at a rate whose year is `step`. */
const stairs = (rate, step, change) => ({
  link: `rate=${rate}&years=2`,
  ink: [
    [
      range(3, (year) => [year, 1000 + step * year]),
      [
        [0, 1000],
        [2, 1000 + 2 * step],
      ],
      [
        [0, 1000],
        [2, 1000],
      ],
    ],
  ],
  labels: [`Simple ${dollars(1000 + 2 * step)}`, 'Principal $1,000.00'],
  says: `A year ${change}, whatever came before. After 2 years the total is ${dollars(1000 + 2 * step)}.`,
});

checkExample('simple-interest', {
  at,
  figures: {
    'half-rate': '3%',
    'first-interest': '$240.00',
    'first-balance': '$8,240.00',
    'second-interest': '$247.20',
    'second-balance': '$8,487.20',
    extra: '$7.20',
    'annual-balance': dollars(8000 * 1.06 ** 7),
    'monthly-balance': dollars(8000 * 1.005 ** 84),
  },
  variations: { 'four-times-as-long': { years: '28' }, 'double-rate': { rate: '12' } },
  steps: {
    [at]: {
      'yearly-interest': 'Take 6% of the principal.',
      'simple-balance': /every year, for 7 years/,
      'half-year': 'Half a year pays half the rate, 3%, which is $240.00.',
      balance: /counts 14 half-years/,
    },
  },
  flags: {
    earns: [at, 'rate=0'],
    'earns-more': [at, 'rate=-4'],
    bends: [at, 'years=0.75'],
    'settings-differ': [at, 'rate=0'],
  },
  words: {
    reason: {
      [at]: 'and all of it is interest earned on interest',
      'rate=-4': 'because each loss is taken from a smaller balance',
      'years=0.5': 'so compounding has made no difference',
      'years=0.25': /curve runs just under the straight line/,
    },
    factor: { [at]: '1.03' },
    'yearly-factor': { [at]: '1.06' },
    periods: { [at]: '14' },
    years: { [at]: '7' },
    summary: { [at]: `Simple interest gives $11,360.00, and compound interest gives ${dollars(after(14))}.` },
    convention: { [at]: /to the cent\.$/, 'rate=-20': /even past zero/ },
  },
  tables: {
    schedule: {
      rows: { 1: { 'Half-year': '2', Simple: '$8,480.00', Compound: '$8,487.20', Difference: '$7.20' } },
    },
  },
  diagrams: {
    'equal-steps': [
      stairs(5, 50, 'adds $50.00'),
      stairs(0, 0, 'adds nothing'),
      stairs(-4, -40, 'takes away $40.00'),
    ],
    'half-year-blocks': [
      {
        step: 0,
        ink: [{ ink: columns, magnified: [0, 0] }],
        labels: [
          'Deposit $8,000.00',
          'Interest $0.00',
          'Interest on interest $0.00',
          'On deposit $0.00',
          'On interest $0.00',
        ],
        says: 'The block is your deposit. It has earned nothing yet.',
      },
      {
        step: 2,
        ink: [{ ink: columns, magnified: [240, 7.2] }],
        labels: [
          'Deposit $8,000.00',
          'Interest $480.00',
          'Interest on interest $7.20',
          'On deposit $240.00',
          'On interest $7.20',
        ],
        says: 'Half-year 2 earns $247.20, which joins the block. The balance is $8,487.20.',
      },
      {
        link: 'rate=-4&years=1',
        step: 2,
        ink: [
          {
            ink: [
              [1000, 0, 0],
              [980, 20],
              [960.4, 39.6],
            ],
            magnified: [-19.6],
          },
        ],
        labels: ['Left $960.40', 'Lost $39.60', 'Lost $19.60'],
        says: 'Half-year 2 loses $19.60. The balance is $960.40.',
      },
    ],
  },
  guesses: {
    balance: {
      answer: dollars(after(14)),
      from: 8000,
      ink: [simpleLine, { to: 7, height: (years) => after(2 * years) }],
    },
  },
  slips: {
    'simple-balance': {
      ids: {
        'interest-for-balance': 3360,
        'one-year': 8480,
        'compounded-1': 8000 * 1.06 ** 7,
        'compounded-2': after(14),
        'percent-twice': 8033.6,
        'span-misread': [simple + 480, simple - 480],
      },
    },
    balance: [
      { ids: balance(terms) },
      { link: 'principal=8000&rate=6&years=1', ids: balance({ ...terms, years: [1] }) },
    ],
    'interest-on-interest': {
      ids: {
        ...through(growth(8000, 0.06, 7), (grown) => grown - simple),
        'all-interest': after(14) - 8000,
        'balance-for-gap': after(14),
      },
    },
    'second-interest': {
      ids: {
        'simple-interest': 240,
        'rate-not-halved': 494.4,
        'both-half-years': 487.2,
        'balance-for-interest': 8487.2,
      },
    },
  },
});
