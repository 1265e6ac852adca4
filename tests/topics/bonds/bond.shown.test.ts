import { checkExample } from '../../support/check-example';
import { range } from '../../support/ink';
import { dollars } from '../../support/taught';
import { cash, payment, reinvested } from './solvers';

// $8,000 at 3.5% for 7 years: 14 coupons of $140, which earn 1% a half-year.
const at = 'face=8000&coupon=3.5&years=7&reinvest=2';
const losing = 'face=8000&coupon=3.5&years=7&reinvest=-4';
const terms = { money: [8000], rates: [0.035, 0.02], years: [7] };

/** By a ledger, with no series formula. */
const account = (i, count = 14) => range(count, () => 140).reduce((held, each) => held * (1 + i) + each);
const gain = (i, count = 14) => account(i, count) - 140 * count;
const total = (i) => dollars(8000 + account(i));
const first = 140 * 1.01 ** 13;

const rateRow = (rate) => ({
  'Reinvested at': `${rate}%`,
  'Interest on coupons': dollars(gain(rate / 200)),
  Total: total(rate / 200),
});

/** When the third coupon arrives. */
const jarOrAccount = (link, i, change) => ({
  link,
  step: 2,
  ink: [
    range(14, (index) => 140 * (1 + i) ** Math.max(0, 2 - index)).map((grown) => [
      Math.min(140, grown),
      Math.abs(grown - 140),
    ]),
    [
      [0, 420, 0],
      [0, Math.min(420, account(i, 3)), Math.abs(gain(i, 3))],
    ],
  ],
  labels: [
    'Each coupon $140.00',
    `The first has ${change}`,
    'In a jar $420.00',
    `In the account ${dollars(account(i, 3))}`,
  ],
  says: `Coupon 3 arrives. A jar would now hold $420.00, and the account holds ${dollars(account(i, 3))}.`,
});

function promised(link, rates) {
  const [low, middle, high] = rates.map((rate) => `${total(rate / 200)} at ${rate}%`.replace('-', '−'));
  return {
    link,
    ink: [rates.map((rate) => [0, 8000, Math.min(1960, account(rate / 200)), Math.abs(gain(rate / 200))])],
    labels: rates.map((rate) => `Reinvested at ${rate}% ${total(rate / 200)}`.replace('-', '−')),
    says: `The bond promises $9,960.00. Anything else depends on the reinvestment rate: you end with ${low}, ${middle}, or ${high}.`,
  };
}

checkExample('bond', {
  at,
  figures: {
    'savings-balance': dollars(8000 * 1.0175 ** 14),
    'half-coupon-rate': '1.75%',
    'first-grown': dollars(first),
  },
  variations: {
    drawer: { reinvest: '0' },
    'half-the-rate': { reinvest: '1' },
    'three-times-as-long': { years: '21' },
  },
  steps: {
    [at]: {
      coupon: /half of 3\.5%, which is 1\.75% of/,
      'cash-total': /^You get 14 coupons in 7 years/,
      factor: /^At i = 1% a half-year/,
    },
    'reinvest=0': { 'flat-factor': /^At 0% nothing grows/ },
  },
  flags: { 'falls-short': [at, 'coupon=0'], 'has-time': [at, 'years=0.5'] },
  words: {
    comparison: {
      [at]: `That is ${dollars(gain(0.01))} more, and all of it is interest earned on the coupons.`,
      'reinvest=0': 'That is the same, because the coupons earn nothing.',
      [losing]: `That is ${dollars(-gain(-0.02))} less, because the coupons shrink at a negative rate.`,
    },
    summary: { [at]: `The bond pays $9,960.00 in all, or ${total(0.01)} with the coupons reinvested.` },
    convention: { [at]: /^Each coupon is rounded to the cent/ },
  },
  tables: {
    rates: { rows: { 0: rateRow(0), 1: rateRow(2), 2: rateRow(4), 4: rateRow(8) } },
    schedule: {
      rows: { 1: { 'Half-year': '2', Spent: '$8,280.00', Reinvested: '$8,281.40', Difference: '$1.40' } },
    },
  },
  diagrams: {
    payments: {
      ink: [[[-8000], ...range(13, () => [140]), [140, 8000]]],
      labels: [...range(14, () => 'Coupon $140.00'), 'Face value $8,000.00'],
      says: 'You pay once, and get 14 coupons and the face value back: $9,960.00 in all.',
    },
    'jar-or-account': [jarOrAccount(at, 0.01, 'earned $2.81'), jarOrAccount(losing, -0.02, 'lost $5.54')],
    promised: [
      promised(at, [0, 2, 6]),
      promised(losing, [-4, 0, 4]),
      promised('face=8000&coupon=3.5&years=7&reinvest=0', [0, 4, 8]),
    ],
  },
  guesses: {
    'cash-total': [
      {
        answer: '$9,960.00',
        from: 8000,
        ink: [
          range(15, (paid) => [paid / 2, 8000 + 140 * paid]),
          { to: 7, height: (years) => 8000 * 1.0175 ** (2 * years) },
        ],
      },
      // Savings would soar out of the guess's range.
      {
        link: 'years=30',
        answer: '$25,000.00',
        from: 10000,
        ink: [range(61, (paid) => [paid / 2, 10000 + 250 * paid])],
      },
    ],
  },
  slips: {
    'coupon-payment': { ids: payment(terms) },
    'cash-total': { ids: cash(terms) },
    balance: { ids: reinvested(terms) },
    'first-grown': {
      ids: {
        'whole-term': first * 1.01,
        'coupon-rate-reinvested': 140 * 1.0175 ** 13,
        'rate-not-halved': 140 * 1.02 ** 13,
        'simple-interest': 140 * 1.13,
        'interest-for-balance': first - 140,
      },
    },
  },
});
