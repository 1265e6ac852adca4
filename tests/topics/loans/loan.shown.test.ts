import { checkExample } from '../../support/check-example';
import { range } from '../../support/ink';
import { balance, interest } from '../../support/solving';
import { dollars } from '../../support/taught';

// $6,400 at 11% for 7 years: 14 half-years at 5.5%.
const at = 'principal=6400&rate=11&years=7';
const owed = (halves) => 6400 * 1.055 ** halves;
const terms = { money: [6400], rates: [0.11], years: [7], n: 2 };

/** What is owed after some half-years, by a ledger. */
const left = (payment, halves) =>
  range(halves, () => 0).reduce((debt) => Math.max(0, debt * 1.055 - payment), 6400);

function paying(payment, step) {
  const end = left(payment, 14);
  return {
    step,
    ink: [range(15, (half) => [Math.min(left(payment, half), 6400), Math.abs(left(payment, half) - 6400)])],
    labels: [
      `Loan ${dollars(Math.min(end, 6400))}`,
      `${payment > 352 ? 'Repaid' : 'Unpaid interest'} ${dollars(Math.abs(end - 6400))}`,
    ],
    says: [
      payment
        ? `${dollars(payment)} every half-year ${{ 176: 'falls short of', 352: 'exactly covers' }[payment] ?? 'is more than'} the interest.`
        : 'With no payment, all the interest piles up.',
      `After 7 years you owe ${end ? dollars(end) : 'nothing'}.`,
    ].join(' '),
  };
}

checkExample('loan', {
  at,
  figures: {
    'half-rate': '5.5%',
    'first-charge': '$352.00',
    'first-balance': '$6,752.00',
    'second-balance': '$7,123.36',
    'annual-balance': dollars(6400 * 1.11 ** 7),
    'monthly-balance': dollars(6400 * (1 + 0.11 / 12) ** 84),
  },
  variations: { 'twice-as-long': { years: '14' }, 'double-rate': { rate: '22' } },
  steps: {
    [at]: { periods: 'There are 14 half-years in 7 years.', interest: /what is left is interest/ },
    'rate=-2&years=1.25': { periods: /the last of them only a part/, interest: /below zero/ },
  },
  flags: {
    charged: [at, 'rate=0'],
    compounds: [at, 'years=0.5'],
  },
  words: {
    effect: {
      [at]: `so compounding adds ${dollars(owed(14) - 6400 * 1.77)} to what you owe`,
      'years=0.5': 'so compounding makes no difference',
      'years=0.25': `which is ${dollars(8180 - 8000 * 1.045 ** 0.5)} more, because the first half-year is not yet over`,
    },
    summary: { [at]: `You owe ${dollars(owed(14))}, with ${dollars(owed(14) - 6400)} of interest.` },
    convention: { [at]: /worked out in full/, 'years=0.25': /fractional exponent/ },
  },
  tables: {
    schedule: {
      rows: { 1: { 'Half-year': '2', Start: '$6,752.00', Interest: '$371.36', End: '$7,123.36' } },
    },
  },
  diagrams: {
    charges: {
      step: 1,
      ink: [range(14, (half) => [352, (owed(half) - 6400) * 0.055])],
      labels: ['On the loan $352.00', 'On unpaid interest $19.36'],
      says: 'Half-year 2 is charged $371.36, which takes the debt from $6,752.00 to $7,123.36.',
    },
    paying: [0, 176, 352, 528, 704, 1056, 1408].map(paying),
  },
  guesses: {
    balance: {
      answer: dollars(owed(14)),
      from: 6400,
      ink: [
        { to: 7, height: () => 6400 },
        { to: 7, height: (years) => owed(2 * years) },
      ],
    },
  },
  slips: {
    balance: { ids: balance(terms) },
    interest: { ids: interest(terms) },
    'second-balance': {
      ids: { 'simple-interest': 7104, 'rate-not-halved': 7494.72, 'charge-alone': 371.36 },
    },
  },
});
