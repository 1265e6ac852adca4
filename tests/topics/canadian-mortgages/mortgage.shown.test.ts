import { checkExample } from '../../support/check-example';
import { range } from '../../support/ink';
import { ledger, level, monthlyRates, paymentRow, rateFor } from '../../support/mortgages';
import { cents, miscounted, through } from '../../support/solving';
import { dollars, percents } from '../../support/taught';

// $412,000 at 6.2% over 20 years, renewed at 6% after five.
const at = 'principal=412000&rate=6.2&years=20';
const and = (more) => `${at}&${more}`;
const [i, us] = [rateFor(0.062), 0.062 / 12];
const [payment, buffalo] = [i, us].map((rate) => cents(level(412000, rate, 240)));
const loan = ledger(412000, i, payment, { most: 240 });
const [interest, usInterest] = [loan, ledger(412000, us, buffalo, { most: 240 })].map(({ total }) =>
  total('interest'),
);
const owed = loan.rows[60].owed;
const renewedAt = (rate) => cents(level(owed, rateFor(rate), 180));
const fast = ledger(412000, rateFor(0.062, 26), cents(payment / 2));
const about = (amount) => `$${Number(amount.toPrecision(3)).toLocaleString('en-US')}`;

/** The two cities pay monthly, whatever the reader's own loan does. */
const always = (text) =>
  Object.fromEntries([at, and('frequency=12'), and('schedule=weekly')].map((link) => [link, text]));

function sixHops(month, says) {
  const six = { stops: range(7, (stop) => stop), hops: range(6, (from) => [from, from + 1]) };
  return {
    step: month - 1,
    ink: [[{ stops: [0, 6], hops: [[0, 6]] }, six, six]],
    labels: [1, 1.031, (1 + i) ** month, (1 + us) ** month].map((factor) => dollars(412000 * factor)),
    says,
  };
}

function split(year) {
  const { rows } = ledger(412000, i, payment, { round: (amount) => amount });
  const charged = (each) => rows[12 * each + 1].interest;
  const share = Math.round((100 * charged(year)) / payment);
  return {
    step: year,
    ink: [range(20, (each) => [charged(each), payment - charged(each)])],
    labels: [`Interest ${share}%`, `Repays ${100 - share}%`],
    says: `Year ${year + 1} starts with about ${about(rows[12 * year].owed)} owed, so about ${about(charged(year))} of the ${dollars(payment)} payment is interest.`,
  };
}

const paymentSlips = (perYear) => ({
  ...through(monthlyRates(0.062), (rate) => level(412000, rate, 240)),
  ...miscounted(20, 1, (years) => level(412000, rateFor(0.062, perYear), perYear * years)),
  'term-for-amortization': level(412000, rateFor(0.062, perYear), perYear * 5),
});

const accelerated = (schedule, perYear) => ({
  link: and(`schedule=accelerated-${schedule}`),
  ids: {
    ...through(paymentSlips(12), (monthly) => (monthly * 13) / perYear),
    'plain-biweekly': level(412000, rateFor(0.062, perYear), perYear * 20),
    'monthly-payment': payment,
  },
});

const monthInterest = { ids: through(monthlyRates(0.062), (rate) => 412000 * rate) };

checkExample('mortgage', {
  at,
  figures: {
    toronto: always(dollars(payment)),
    buffalo: always(dollars(buffalo)),
    'half-rate': '3.1%',
    'monthly-rate': always(percents(i)),
    'us-rate': percents(us),
    'month-interest': always(dollars(412000 * i)),
  },
  variations: {
    'a-twelfth-more': { extra: String(cents(payment / 12)) },
    'two-points-up': { 'renewal-rate': '8.2' },
    'five-more-years': { years: '25' },
  },
  steps: {
    [at]: {
      'equivalent-rate': /m = 12 .* 3\.1% a half-year/,
      periods: /not the term, at 12 payments a year/,
      payment: /rounded to the cent/,
      'first-interest': `Interest is settled first, so paying ${dollars(payment)} cuts the debt by ${dollars(payment - 412000 * i)}.`,
      'total-interest': /takes 240 payments/,
      'term-balance': /holds 60 payments/,
      renewal: /at 6%, over the 15 years left\.$/,
    },
    [and('frequency=12&rounding=up')]: { 'divided-rate': /dividing it by 12/, payment: /rounded up/ },
    [and('frequency=12&schedule=weekly')]: { 'equivalent-rate': /m = 52 .* 0\.5167% a month/ },
    [and('schedule=accelerated-biweekly')]: {
      periods: /count the months/,
      accelerated: /^Pay half of that 26 times/,
      renewal: /and accelerate that monthly payment/,
    },
    [and('schedule=accelerated-weekly')]: { accelerated: /^Pay a quarter of that 52 times/ },
  },
  flags: {
    extra: ['extra=1', ''],
    stub: ['principal=1000.99&rate=0&years=1&extra=16.58', 'principal=1010&rate=0&years=1&extra=15.83'],
    'carries-over': ['', 'principal=1&rate=99'],
    balloon: ['principal=1&rate=99', ''],
    renews: ['term=24', 'term=25'],
    ahead: ['schedule=accelerated-weekly', 'schedule=weekly'],
    differs: ['', 'rate=0'],
    'as-toronto': ['', 'frequency=12'],
    charges: ['', 'rate=-1'],
    plain: ['years=5', 'years=4'],
  },
  words: {
    payments: { [at]: 'payments', 'extra=600000': 'payment' },
    change: {
      [at]: `${dollars(payment - renewedAt(0.06))} less than before`,
      [and('renewal-rate=8')]: `${dollars(renewedAt(0.08) - payment)} more than before`,
      'principal=300000&rate=0&renewal-rate=0': 'the same as before',
      'term=25': '',
    },
    compounding: {
      [at]: `${dollars(usInterest - interest)} more than it is with semiannual compounding`,
      'rate=0': 'the same as it is with semiannual compounding',
    },
    factor: { [at]: '1.031' },
    i: { [at]: `${i.toFixed(10)}…` },
    months: { [at]: '240' },
    summary: {
      [at]: `The payment is ${dollars(payment)}, with ${dollars(interest)} of interest in all. After the term you owe ${dollars(owed)}, and the payment becomes ${dollars(renewedAt(0.06))}.`,
      'term=25': /you owe \$0\.00\.$/,
    },
    convention: {
      [at]: /^A year has 12 payments.*exactly nothing\.$/,
      'schedule=biweekly&years=2.3': /^A year has 26 payments.*between two payments/,
    },
  },
  tables: {
    schedules: {
      rows: {
        4: {
          Schedule: 'Accelerated bi-weekly',
          Payment: dollars(cents(payment / 2)),
          'Years to pay off': (fast.payments / 26).toPrecision(3),
          'Interest saved': dollars(interest - fast.total('interest')),
        },
      },
    },
    compounding: {
      rows: {
        0: { Compounded: 'Semiannually', Payment: dollars(payment), 'Total interest': dollars(interest) },
        1: { Compounded: 'Monthly', Payment: dollars(buffalo), 'Total interest': dollars(usInterest) },
      },
    },
    schedule: { rows: { 1: paymentRow(loan, 2), [-1]: paymentRow(loan, 240) } },
  },
  diagrams: {
    'six-hops': [
      sixHops(
        2,
        `After 2 months, the equivalent rate has reached ${dollars(412000 * (1 + i) ** 2)}, on its way to $424,772.00.`,
      ),
      sixHops(
        6,
        `The equivalent rate lands exactly on $424,772.00. A twelfth of the yearly rate ends ${dollars(412000 * (1 + us) ** 6 - 424772)} above it.`,
      ),
    ],
    split: [0, 9, 19].map(split),
    'after-the-term': {
      ink: [
        [
          [0, 412000 - owed, loan.total('interest', 60)],
          [0, 412000 - owed, owed],
        ],
      ],
      labels: [`You have paid ${dollars(60 * payment)}`, 'You borrowed $412,000.00'],
      says: `The interest so far is ${dollars(loan.total('interest', 60))}. The debt has come down by ${dollars(412000 - owed)}, which leaves ${dollars(owed)}.`,
    },
    thirteenth: {
      ink: [
        [
          [0, 12],
          [0, 12],
          [0, 12, 1],
        ],
      ],
      labels: [],
      says: /halves make 13 monthly payments instead of 12/,
    },
  },
  slips: {
    'period-rate': { ids: { ...monthlyRates(0.062), 'half-year-rate': 0.031 } },
    'first-interest': monthInterest,
    payment: [
      { ids: { ...paymentSlips(12), 'interest-only': 412000 * i } },
      { link: and('schedule=weekly'), ids: paymentSlips(52) },
      accelerated('biweekly', 26),
      accelerated('weekly', 52),
    ],
    'total-interest': { ids: { 'balance-for-interest': loan.total('paid') } },
    'term-balance': { ids: { 'no-interest': 412000 - 60 * payment } },
    'monthly-rate': { ids: monthlyRates(0.062) },
    'month-interest': monthInterest,
  },
});
