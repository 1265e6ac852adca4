import { checkExample } from '../../support/check-example';
import { range } from '../../support/ink';
import { cents, grow, growth, miscounted } from '../../support/solving';
import { dollars } from '../../support/taught';

// $8,300 at 7% for 12 years, with 35% tax.
const at = 'principal=8300&rate=7&tax=35&years=12';
const untaxed = (years) => 8300 * grow(0.07, years);
const APY = 1.035 ** 2 - 1;

/** The balance and the tax paid so far at the end of each year from 0, by a ledger. */
const ledger = [{ balance: 8300, paid: 0 }];
for (let year = 0; year < 13; year++) {
  const { balance, paid } = ledger[year];
  ledger.push({ balance: balance + balance * APY * 0.65, paid: paid + balance * APY * 0.35 });
}
const printed = (year) => ({ balance: cents(ledger[year].balance), paid: cents(ledger[year].paid) });
const yearly = printed(12).balance;
const shortcut = cents(8300 * grow(0.0455, 12));
const deferred = cents(8300 + (untaxed(12) - 8300) * 0.65);

function bite(step) {
  const [before, { balance, paid }] = [printed(step), printed(step + 1)];
  const lost = step ? cents(untaxed(step + 1)) - balance - paid : 0;
  const now = [balance - before.balance, paid - before.paid];
  const column = (year) =>
    year === step
      ? [balance - 8300, paid, lost]
      : [
          ledger[year + 1].balance - 8300,
          ledger[year + 1].paid,
          untaxed(year + 1) - ledger[year + 1].balance - ledger[year + 1].paid,
        ];
  return {
    step,
    ink: [{ ink: range(12, column), magnified: now }],
    labels: [
      `You keep ${dollars(balance - 8300)}`,
      `Tax paid ${dollars(paid)}`,
      `Never earned ${dollars(lost)}`,
      `You keep ${dollars(now[0])}`,
      `Tax ${dollars(now[1])}`,
    ],
    says: `After ${step + 1} year${step ? 's' : ''} you have paid ${dollars(paid)} in tax. Left in the account, it would have earned ${dollars(lost)}.`,
  };
}

const taxSlips = (answer) => ({
  'no-tax': untaxed(12),
  'principal-taxed': untaxed(12) * 0.65,
  'interest-for-balance': answer - 8300,
});

const timing = (Taxed, balance) => ({
  Taxed,
  Balance: dollars(balance),
  'Lost to tax': dollars(cents(untaxed(12)) - balance),
});

checkExample('tax-drag', {
  at,
  figures: {
    share: '65%',
    'first-interest': dollars(8300 * APY),
    'first-tax': dollars(8300 * APY * 0.35),
    'first-balance': dollars(ledger[1].balance),
    behind: dollars(cents(untaxed(12)) - yearly),
  },
  variations: { 'four-times-as-long': { years: '48' } },
  steps: {
    [at]: {
      'post-tax-rate': 'Tax takes 35% of the interest, so you keep 65% of the rate.',
      'yearly-factor': /the APY, 7\.1225%, .* next year\.$/,
      'deferred-balance': /the whole gain/,
    },
    'rate=-2&years=1.5': {
      'post-tax-rate': 'Tax gives back 22% of the loss, so you bear 78% of the rate.',
      'part-year-factor': /L is what the last part year does/,
      'deferred-balance': /the whole loss/,
    },
  },
  flags: { drags: [at, 'tax=0'] },
  words: {
    gap: {
      [at]: `${dollars(yearly - shortcut)} more than`,
      'years=0.5': 'the same as',
      'years=0.25': `${dollars(cents(10000 * 1.0234 ** 0.5) - cents(10000 + 7800 * (1.03 ** 0.5 - 1)))} less than`,
    },
    summary: {
      [at]: `The post-tax rate is 4.55%, which gives ${dollars(shortcut)}. Tax taken yearly leaves ${dollars(yearly)}.`,
    },
    convention: {
      [at]: /to the cent\.$/,
      'years=1.5': /part year .* taxed when it ends\.$/,
      'rate=-2': /earn a tax refund/,
      'rate=-2&tax=0': /to the cent\.$/,
    },
  },
  tables: {
    timing: {
      rows: [
        timing('Never', cents(untaxed(12))),
        timing('Once, at the end', deferred),
        timing('Every year', yearly),
        timing('Every half-year (the shortcut)', shortcut),
      ],
    },
    schedule: {
      rows: {
        11: {
          Year: '12',
          Interest: dollars(yearly + printed(12).paid - printed(11).balance - printed(11).paid),
          Tax: dollars(printed(12).paid - printed(11).paid),
          Balance: dollars(yearly),
        },
      },
    },
  },
  diagrams: {
    bites: [
      ...[0, 1, 6, 11].map(bite),
      {
        // 0.99² loses $199 of $10,000, and tax gives back 22% of that.
        link: 'rate=-2&years=1',
        ink: [{ ink: [[-155.22, -43.78, 0]], magnified: [-155.22, -43.78] }],
        labels: [
          'You keep −$155.22',
          'Tax paid −$43.78',
          'Never earned $0.00',
          'You keep −$155.22',
          'Tax −$43.78',
        ],
        says: 'At a negative rate the tax is a refund on the loss: $43.78 after 1 year.',
      },
    ],
  },
  guesses: {
    'yearly-balance': {
      answer: dollars(yearly),
      from: 8300,
      ink: [
        { to: 12, height: untaxed },
        { to: 12, height: (years) => 8300 * (1 + APY * 0.65) ** years },
      ],
    },
  },
  slips: {
    'post-tax-rate': [
      { ids: { 'tax-share': 0.0245, 'points-subtracted': -0.28, halved: 0.02275, divided: 0.07 / 0.65 } },
      { link: 'rate=-2&tax=25', ids: { 'tax-share': -0.005, 'points-subtracted': -0.27, halved: -0.0075 } },
    ],
    balance: { ids: { ...growth(8300, 0.0455, 12), ...taxSlips(shortcut), 'taxed-at-end': deferred } },
    'yearly-balance': {
      ids: {
        ...taxSlips(yearly),
        'taxed-at-end': deferred,
        shortcut,
        'compounded-yearly': 8300 * 1.0455 ** 12,
        ...miscounted(12, 1, (year) => ledger[year].balance),
      },
    },
    'deferred-balance': { ids: taxSlips(deferred) },
  },
});
