import { checkExample } from '../../support/check-example';
import { range } from '../../support/ink';
import { ledger, monthlyRates, paymentRow, rateFor } from '../../support/mortgages';
import { through } from '../../support/solving';
import { dollars } from '../../support/taught';

// $212,000 at 6.2%, paying $1,640 a month. The lesson tries a lump sum of $6,000.
const at = 'principal=212000&rate=6.2&payment=1640';
const and = (more) => `${at}&${more}`;
const i = rateFor(0.062);
const loan = ledger(212000, i, 1640);
const unrounded = (lumps, rate = i) => ledger(212000, rate, 1640, { lumps, round: (amount) => amount });
const NEEDS_LUMPS = 'principal=212000&rate=6.2&payment=500&lumps=9:200000';

/** By a ledger, where the lesson has closed forms. */
function effect(lump, number) {
  const [before, after] = [unrounded({}), unrounded({ [number]: lump })];
  const saved = Number((before.total('interest') - after.total('interest')).toPrecision(3));
  return {
    removed: before.payments - after.payments,
    saved,
    about: `about $${saved.toLocaleString('en-US')}`,
  };
}

function farEnd(year) {
  const { removed, about } = effect(6000, 12 * year + 1);
  const paidIn = (each, payments) =>
    1640 * range(12, (month) => 12 * each + month).filter((made) => made < payments).length;
  const column = (each) => {
    const kept = paidIn(each, loan.payments - removed);
    return [kept, paidIn(each, loan.payments) - kept, each === year ? 6000 : 0];
  };
  return {
    step: year,
    ink: [range(Math.ceil(loan.payments / 12), column)],
    labels: [`Payments removed ${removed}`],
    says: `Each column is a year of regular payments. With payment ${12 * year + 1}, an extra $6,000 removes about ${removed} payments, and saves ${about} of interest.`,
  };
}

const convention = (name, { payments, total }) => ({
  Convention: name,
  Payments: String(payments),
  'Total interest': dollars(total('interest')),
});

/** After 60 months, with $9,000 extra in the twelfth. `month` takes the debt and any lump through one. */
const after60 = (month) =>
  range(60, (made) => (made === 11 ? 9000 : 0)).reduce((debt, lump) => month(debt, lump), 212000);

checkExample('mortgage-plan', {
  at,
  figures: {
    'next-interest': dollars(212000 * i),
    'next-balance': { [at]: dollars(loan.rows[1].owed), 'principal=730&payment=900': '$0.00' },
    'gap-in-a-year': {
      [at]: dollars(6000 * 1.031 ** 2),
      [and('lumps=40:20000')]: dollars(20000 * 1.031 ** 2),
    },
  },
  variations: {
    'lump-now': { lumps: '1:6000' },
    'lump-halfway': { lumps: `${Math.ceil(loan.payments / 2)}:6000` },
    'a-tenth-more': { payment: '1804' },
  },
  steps: {
    [at]: {
      'equivalent-rate': /^With m = 12 periods/,
      'first-interest': `Interest is settled first, so paying $1,640.00 cuts the debt by ${dollars(1640 - 212000 * i)}.`,
      owed: /new balance\. .* over 60 payments/,
      'total-interest': new RegExp(`takes ${loan.payments} payments`),
    },
    [and('lumps=9:5000')]: {
      owed: /taking off each lump sum in full/,
      saved: `Run the ledger again without them. It takes ${loan.payments} payments.`,
    },
    [NEEDS_LUMPS]: {
      'first-interest': `Interest is settled first, so paying $500.00 adds to the debt by ${dollars(212000 * i - 500)}.`,
    },
    'schedule=weekly&year=calendar': { 'equivalent-rate': /^With m = 365\.25\/7 periods/ },
  },
  flags: {
    saves: [and('lumps=9:5000'), NEEDS_LUMPS],
    'needs-lumps': [NEEDS_LUMPS, and('lumps=9:5000')],
    'late-lump': [
      'principal=1000&rate=0&payment=100&lumps=11:5',
      'principal=1000&rate=0&payment=100&lumps=10:5',
    ],
    stub: ['principal=1000.99&rate=0&payment=100', 'principal=1001&rate=0&payment=100'],
    'lump-tells': [at, 'rate=0'],
    listed: [NEEDS_LUMPS, at],
  },
  words: {
    payments: { [at]: 'payments', 'principal=730': 'payment' },
    time: {
      'principal=1600&rate=0&payment=100': '1 year and 4 months',
      'principal=2400&rate=0&payment=100': '2 years',
      'principal=730': '1 month',
      'principal=0': '0 months',
    },
    'time-saved': {
      [at]: '',
      'principal=30000&payment=1000&rate=0&lumps=2:14000':
        '1 year and 2 months sooner, with 14 fewer payments',
      'principal=400&payment=100&rate=0&schedule=weekly&lumps=1:100': 'with 1 fewer payment',
      'principal=400&payment=100&rate=0&lumps=1:99': 'with the same number of payments',
    },
    i: { [at]: `${i.toFixed(10)}…` },
    lump: { [at]: '$6,000', [and('lumps=40:25000;2:10')]: '$25,000' },
    saved: { [at]: effect(6000, 1).about },
    removed: { [at]: `${effect(6000, 1).removed} payments` },
    summary: {
      [at]: `The loan takes ${loan.payments} payments, with ${dollars(loan.total('interest'))} of interest in all. After payment 60 you owe ${dollars(loan.rows[60].owed)}.`,
    },
    convention: {
      [and('year=calendar')]: /^A year has 12 periods.*is rounded to the cent/,
      'schedule=biweekly&year=calendar&cents=carried':
        /^A year has 365\.25\/14 periods.*is carried unrounded/,
    },
  },
  tables: {
    conventions: [
      { rows: { 0: convention('Rounded', loan), 1: convention('Unrounded', unrounded({})) } },
      {
        link: and('schedule=biweekly'),
        rows: {
          1: convention('52 weeks, unrounded', unrounded({}, rateFor(0.062, 26))),
          2: convention('365.25 days, rounded', ledger(212000, rateFor(0.062, 365.25 / 14), 1640)),
        },
      },
    ],
    schedule: { rows: { 1: paymentRow(loan, 2), [-1]: paymentRow(loan, loan.payments) } },
  },
  diagrams: {
    'where-it-goes': {
      ink: [
        [
          [0, 212000 * i, 1640 - 212000 * i],
          [0, 6000],
        ],
      ],
      labels: ['Your next payment $1,640.00', 'A lump sum $6,000.00'],
      says: `The payment has settled the ${dollars(212000 * i)} of interest already, so all of the lump sum comes off the debt.`,
    },
    'far-end': [0, 7, 15].map(farEnd),
  },
  guesses: {
    // It takes the size of the reader's first lump sum, and pays it now.
    saved: { link: and('lumps=40:25000'), answer: dollars(effect(25000, 1).saved), from: 0 },
  },
  slips: {
    owed: {
      link: and('lumps=12:9000;61:500'),
      ids: {
        ...through(monthlyRates(0.062), (rate) => after60((debt, lump) => debt * (1 + rate) - 1640 - lump)),
        'no-interest': 212000 - 60 * 1640 - 9000,
        'paid-before-interest': after60((debt, lump) => (debt - 1640 - lump) * (1 + i)),
        'lump-a-month-early': after60((debt, lump) => (debt - lump) * (1 + i) - 1640),
      },
    },
    payments: { ids: { 'no-interest': 130 } },
    'total-interest': { ids: { 'balance-for-interest': loan.total('paid') } },
    'next-balance': { ids: { 'no-interest': 210360, 'paid-before-interest': 210360 * (1 + i) } },
    'gap-in-a-year': { ids: { 'gap-constant': 6000, 'simple-interest': 6372 } },
  },
});
