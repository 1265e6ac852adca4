import { expect, test } from 'vitest';
import { checkExample } from '../../support/check-example';
import { range } from '../../support/ink';
import { cents, through } from '../../support/solving';
import { dollars, taught } from '../../support/taught';
import { deferred, due, factors, fund, payment, perpetuity, stacked } from './annuities';

// $8,200 at 7% for 6 years: 12 half-years at 3.5%.
const at = 'principal=8200&rate=7&years=6';
const asFund = 'solve=principal&payment=900&rate=7&years=6';
const terms = { money: [8200], rates: [0.07], years: [6] };
const fundTerms = { ...terms, money: [900] };
const a = stacked(0.035, 12);
const level = cents(8200 / a);

const beforeLast = range(11, () => 0).reduce((owed) => cents(owed + cents(owed * 0.035) - level), 8200);
const last = beforeLast + cents(beforeLast * 0.035);
const paid = 11 * level + last;

/** The first `step` payments shrunk, and the rest at their face. The last of them closes the loan. */
function stack(step, says) {
  const worth = (count) => (count < 12 ? level * stacked(0.035, count) : 8200);
  const strips = range(12, (row) => {
    const [face, shrunk] = [row < 11 ? level : last, worth(row + 1) - worth(row)];
    return row < step ? [worth(row), shrunk, face - shrunk] : [worth(step) + (row - step) * level, face];
  });
  return {
    step,
    ink: [[...strips, [0, worth(step), 8200 - worth(step)]]],
    labels: ['The loan $8,200.00', `Worth today ${dollars(worth(step))}`],
    says,
  };
}

function started([first, how], step) {
  const each = dollars(8200 / stacked(0.035, 12, first));
  return {
    step,
    ink: [[{ stops: [0, 1, 2, 3, 4, 5, 6, 0], hops: [] }]],
    labels: [each, '$8,200.00'],
    says: `${how}, and the level payment is ${each}.`,
  };
}

const foreverLess = (forever, kept) => ({
  ink: [
    [
      [0, forever],
      [kept, forever - kept],
      [0, kept],
    ],
  ],
  labels: [
    `$1 a period, forever ${dollars(forever)}`,
    `All after your last ${dollars(forever - kept)}`,
    `$1 for each of your payments ${dollars(kept)}`,
  ],
});

checkExample('payout', {
  at,
  figures: {
    loan: { [at]: '$8,200.00', [asFund]: dollars(900 * a) },
    level: { [at]: dollars(level), [asFund]: '$900.00' },
    share: dollars(8200 / 12),
    'far-worth': dollars(level / 1.035 ** 6),
    factor: { [at]: a.toFixed(6), [`${at}&timing=start`]: a.toFixed(6) },
    'ordinary-payment': { [`${at}&timing=start&wait=2`]: dollars(level), [asFund]: '$900.00' },
    forever: dollars(1 / 0.035),
  },
  variations: {
    'twice-as-long': { years: '12' },
    'as-a-fund': { solve: 'principal', payment: String(level) },
  },
  steps: {
    [at]: {
      'period-rate': /equal share of the yearly 7%/,
      'annuity-end': /12 payments of one dollar .* begins\.$/,
      interest: `Add up the payments, with the last as the table has it, ${dollars(last)}, and take away the starting amount.`,
    },
    'wait=2&timing=start&payments=4': {
      grow: /^Nothing is paid for 2 years/,
      'period-rate-equivalent': /m = 4 a year/,
      'annuity-start': /a period early, so multiply/,
    },
    'solve=principal&wait=3': { discount: /not needed for 3 years, so divide/ },
    'solve=years': { 'count-end': /a logarithm/ },
    'solve=years&rate=0': { 'count-flat': /^At 0%/ },
    'solve=rate': { check: /the payments are worth/, search: /higher rate makes the payments worth less/ },
    'solve=rate&wait=1': { 'check-wait': /taken back through the wait/ },
  },
  flags: {
    waits: ['wait=1', at],
    earns: [at, 'rate=0'],
    drifts: ['principal=1000&rate=12&years=60&payments=12', at],
    'part-period': ['years=5.25', at],
    flat: ['rate=0', 'rate=-1'],
    plain: [at, 'timing=start'],
    'interest-shows': [at, 'principal=100'],
  },
  words: {
    answer: {
      [at]: 'Each payment',
      [asFund]: 'Starting amount',
      'solve=years': 'Years of payments',
      'solve=rate': 'Yearly rate',
    },
    last: {
      // Eight payments of $836.804… would clear it.
      'solve=years&principal=6000&payment=836.80':
        'The time is a little over 8 periods, so a smaller payment clears what is left after 8 full payments. It is so small that it would probably be added to the one before.',
      'years=5.25':
        'The time is more than 10 periods, so a smaller payment clears what is left after 10 full payments.',
      'solve=years&payment=30000': 'Less than one full payment is needed.',
      'principal=1000&rate=0&years=1.5': 'The last payment takes up what rounding to the cent leaves.',
      'principal=1000&rate=0': '',
      'principal=1000&rate=12&years=60&payments=12': '',
    },
    payments: { [at]: 'payments', 'years=0.5': 'payment' },
    period: { [at]: 'half-year', 'payments=12': 'month' },
    i: { [at]: '0.035' },
    base: { [at]: '1.035' },
    periods: { [at]: '12', 'years=5.25': '10.5' },
    summary: { [at]: `Each payment: ${dollars(level)}.`, [asFund]: `Starting amount: ${dollars(900 * a)}.` },
    convention: {
      [at]: /exactly \$0\.00\.$/,
      'payments=12': /equivalent rate\.$/,
      'years=5.25': /\$0\.00\. A part period is a smaller last payment/,
    },
  },
  tables: {
    schedule: {
      rows: {
        0: {
          Payment: '1',
          Paid: dollars(level),
          Interest: '$287.00',
          Principal: dollars(level - 287),
          Balance: dollars(8487 - level),
        },
        [-1]: {
          Payment: '12',
          Paid: dollars(last),
          Interest: dollars(last - beforeLast),
          Principal: dollars(beforeLast),
          Balance: '$0.00',
        },
      },
    },
  },
  diagrams: {
    'hop-back': {
      ink: [
        [
          {
            stops: [2, 1, 0],
            hops: [
              [2, 1],
              [1, 0],
            ],
          },
        ],
      ],
      labels: range(3, (hops) => dollars(level / 1.035 ** hops)),
      says: `A payment due in two half-years repays ${dollars(level / 1.035 ** 2)} of today’s loan.`,
    },
    stack: [
      stack(0, `Before any is taken back to today, the payments add up to ${dollars(paid)}.`),
      stack(
        7,
        `With 7 payments of 12 taken back to today, the stack is ${dollars(level * stacked(0.035, 7))}.`,
      ),
      stack(12, /the stack is the loan/),
    ],
    'forever-less': [
      { ...foreverLess(stacked(0.035, 2000), a), says: new RegExp(`What is left, about \\${dollars(a)},`) },
      { link: 'rate=0', ...foreverLess(10, 10), says: 'Without interest, no fund could pay forever.' },
    ],
    'three-starts': [
      [1, 'The first payment comes after one period'],
      [0, 'Every payment comes a period sooner'],
      [3, 'Every payment comes two periods later'],
    ].map(started),
  },
  guesses: { level: { answer: dollars(level), from: 683.33 } },
  slips: {
    answer: [
      { ids: payment(terms) },
      { link: `${at}&timing=start`, ids: due(terms) },
      { link: `${at}&wait=2`, ids: deferred({ ...terms, years: [2, 6] }) },
      { link: asFund, ids: fund(fundTerms) },
      { link: `${asFund}&wait=2`, ids: through(fund(fundTerms), (worth) => worth / 1.035 ** 4) },
      {
        link: `${asFund}&timing=start`,
        ids: {
          ...through(fund(fundTerms), (worth) => worth * 1.035),
          'no-interest': 10800,
          'paid-at-end': 900 * a,
        },
      },
      {
        link: `${at}&solve=years&payment=1000`,
        ids: { 'no-interest': 4.1, 'payments-for-years': -Math.log(1 - 0.287) / Math.log(1.035) },
      },
      // 2,200/1.1 + 2,200/1.21 is $3,818.18.
      { link: 'solve=rate&principal=3818.18&payment=2200&years=1', ids: { 'one-period': 0.1 } },
    ],
    'perpetual-principal': { link: asFund, ids: perpetuity(fundTerms) },
    factor: [{ ids: factors(0.07, 6) }, { link: `${at}&timing=start`, ids: factors(0.07, 6) }],
    'far-worth': {
      ids: {
        'moved-forward': level * 1.035 ** 6,
        'percent-taken-off': level * 0.965 ** 6,
        'one-hop': level / 1.035,
      },
    },
  },
});

const given = { principal: '8200', rate: '7', years: '6' };

test('monthly payments in advance, after a wait, stack in batches to the loan', () => {
  const late = taught('payout', { ...given, payments: '12', timing: 'start', wait: '2' });
  const i = 1.035 ** (1 / 6) - 1;
  const monthly = cents(8200 / stacked(i, 72, 24));
  expect(late.labels('stack', 3)[1]).toBe(`Worth today ${dollars(monthly * stacked(i, 12, 24))}`);
  expect(late.frame('stack', 3).says).toMatch(/A full bar is 4 payments\.$/);
  const batch = late.frame('stack', 'last').pictures[0].strips.at(-2);
  expect(batch.pieces[0].size).toBeCloseTo(monthly * stacked(i, 4, 92), 0);
});

test.each([
  [0, [1, 2, 3, 4]],
  [1, [0, 1, 2, 3]],
  [2, [3, 4, 5, 6]],
])('start %d has its four payments at periods %j', (step, periods) => {
  const { stops } = taught('payout', { years: '2' }).frame('three-starts', step).pictures[0].lanes[0];
  expect(stops.filter(({ arrow }) => arrow === 'down').map(({ at }) => at)).toEqual(periods);
});
