import { expect, test } from 'vitest';
import { checkExample } from '../../support/check-example';
import { range } from '../../support/ink';
import { cents } from '../../support/solving';
import { dollars, taught } from '../../support/taught';

// $23,000 at 5.2% APY for 540 days from January 15, 2026. Leaving after 200 days forfeits 120 days of interest.
const at = 'principal=23000&rate=5.2&term=540d&held=200d&forfeit=120d';
const grown = (days) => 23000 * 1.052 ** (days / 365);
const earned = (days) => grown(days) - 23000;
const nominal = 2 * (Math.sqrt(1.052) - 1);
const penalty = cents((23000 * nominal * 120) / 365);
const gain = (day) => earned(day) - (day < 540 ? penalty : 0);
const safeFrom = range(540, gain).findIndex((each) => each >= 0);
const date = (day) =>
  new Date(Date.UTC(2026, 0, 15 + day)).toLocaleDateString('en-US', { dateStyle: 'medium', timeZone: 'UTC' });

// The same, quoted as a rate. Maturity is 2 half-years and 175 days in, and leaving is 1 half-year and 19 days in.
const byRate = `${at}&quoted=rate`;
const atRate = (rate, periods, days) => 23000 * (1 + rate / 2) ** periods * (1 + (rate * days) / 365);
const ratePenalty = cents((1196 * 120) / 365);

const matured = 'held=18m';
const wipedOut = 'rate=50&quoted=rate&forfeit=60m';

function leaving(step, labels, says) {
  const days = range(19, (column) => (column === 7 ? 200 : column * 30));
  const pieces = (day) => [
    Math.min(gain(day), 0),
    Math.max(gain(day), 0),
    earned(day) - Math.max(gain(day), 0),
  ];
  return { step, ink: [days.map(pieces)], labels, says };
}

const interestSlips = (days) => ({
  'full-year': 1196,
  'apy-prorated': (1196 * days) / 365,
  'year-of-360': 23000 * 1.052 ** (days / 360) - 23000,
  'balance-for-interest': grown(days),
});

const penaltySlips = {
  'year-forfeited': 23000 * nominal,
  'rate-halved': penalty / 2,
  'penalty-at-apy': ratePenalty,
};

const each = (slips, change) =>
  Object.fromEntries(Object.entries(slips).map(([id, value]) => [id, change(value)]));

checkExample('bank-cd', {
  at,
  figures: {
    'short-balance': dollars(grown(100)),
    'short-interest': dollars(earned(100)),
    charge: dollars(penalty),
  },
  variations: {
    'next-day': { held: '1d' },
    'last-day': { held: '539d' },
    'other-quote': { quoted: 'rate' },
  },
  steps: {
    [at]: {
      'by-apy': `From ${date(0)} to ${date(540)} is 540 days, and an APY is the growth in 365 days.`,
      'early-by-apy': /is 200 days,/,
      nominal: /when compounded semiannually\.$/,
      penalty: /for 120 days, whether or not it has been earned yet\.$/,
      'cash-out': 'What is left is the cash you leave with.',
      'break-even': /^A new CD has 340 days/,
    },
    [byRate]: {
      'by-periods-and-days': /540 days: 2 whole half-years, and 175 days over at simple interest\.$/,
    },
    'quoted=rate': { 'by-periods': /546 days, which is 3 whole half-years\.$/ },
    'quoted=rate&frequency=365': { 'by-periods': /546 days, and each is a period\.$/ },
    'rate=-1': { penalty: /never less than nothing\.$/ },
    [wipedOut]: { 'wiped-out': /nothing is left\.$/ },
  },
  flags: {
    early: [at, matured],
    'breaks-even': [at, 'held=545d'],
    'out-of-reach': ['held=545d', at],
    charged: [at, 'forfeit=0d'],
  },
  words: {
    matures: { [at]: date(540) },
    days: { [at]: 'days', 'term=1d': 'day' },
    leaves: { [at]: date(200), 'held=24m': date(546) },
    'against-deposit': {
      [at]: `${dollars(gain(200))} more than you put in`,
      'rate=0': 'just what you put in',
      [wipedOut]: '$10,000.00 less than you put in',
    },
    'days-left': { [at]: '340 days', 'held=545d': '1 day' },
    deposit: {
      [at]: new RegExp(`^Before ${date(safeFrom)}, which is ${safeFrom} days in,`),
      'forfeit=0d': /you get the whole deposit back/,
      'rate=-1': /the deposit itself shrinks/,
      'forfeit=24m': /on any earlier day eats into the deposit/,
    },
    base: { [at]: '1.052' },
    growth: { [at]: `${(grown(100) / 23000).toFixed(8)}…` },
    nominal: { [at]: `${(nominal * 100).toFixed(6)}…%`, [byRate]: '5.2%' },
    summary: {
      [at]: `The CD matures at ${dollars(grown(540))}, with ${dollars(earned(540))} of interest. Leaving on ${date(200)} pays about ${dollars(23000 + gain(200))}.`,
      [matured]: /of interest\.$/,
    },
    convention: {
      'term=36m': /In 2028, a leap year, a bank may count 366 days/,
      'opened=2028-06-01&term=3m': /In 2028, a leap year/,
      'opened=2099-06-01&term=12m': /^(?!.*leap)/,
      [at]: /^An APY is earned as it stands/,
      [byRate]: /^Each whole calendar half-year/,
      'quoted=rate&frequency=365': /^Each day earns 1\/365/,
    },
  },
  tables: {
    leaving: {
      rows: {
        1: { After: '1 month', 'Cash out': dollars(23000 + gain(31)), 'Gain or loss': dollars(gain(31)) },
        5: { After: 'The whole term', 'Cash out': dollars(grown(540)), 'Gain or loss': dollars(earned(540)) },
      },
    },
    schedule: {
      rows: {
        199: {
          Day: '200',
          Date: date(200),
          Value: dollars(grown(200)),
          'Cash out': dollars(23000 + gain(200)),
        },
      },
    },
  },
  diagrams: {
    calendar: {
      ink: [[365, 540].map((day) => ({ stops: [0, day], hops: [[0, day]] }))],
      labels: ['$24,196.00', dollars(grown(540))],
      says: `At this offer, the interest for 365 days is $1,196.00. For your term it is ${dollars(earned(540))}.`,
    },
    leaving: [
      leaving(
        1,
        [`Deposit lost ${dollars(-gain(30))}`, `Interest forfeited ${dollars(earned(30))}`],
        `Leaving on ${date(30)} pays ${dollars(23000 + gain(30))}, which is ${dollars(-gain(30))} less than you put in.`,
      ),
      leaving(
        undefined,
        [`You keep ${dollars(gain(200))}`, `Interest forfeited ${dollars(penalty)}`],
        new RegExp(`^Leaving on ${date(200)} pays`),
      ),
      leaving(
        'last',
        [`You keep ${dollars(earned(540))}`],
        `Maturity on ${date(540)} pays ${dollars(grown(540))}, which is ${dollars(earned(540))} more than you put in.`,
      ),
    ],
  },
  guesses: { interest: { answer: dollars(earned(540)), from: 0 } },
  slips: {
    balance: [
      {
        ids: {
          ...each(interestSlips(540), (interest) => interest + 23000),
          'interest-for-balance': earned(540),
        },
        absent: ['balance-for-interest'],
      },
      {
        link: byRate,
        ids: {
          'rate-not-halved': atRate(0.104, 2, 175),
          'simple-interest': atRate(0.052, 0, 540),
          'interest-for-balance': atRate(0.052, 2, 175) - 23000,
        },
      },
    ],
    interest: { ids: interestSlips(540) },
    penalty: { ids: penaltySlips },
    'cash-out': [
      {
        ids: {
          ...each(penaltySlips, (wrong) => grown(200) - wrong),
          'no-penalty': grown(200),
          'from-deposit': 23000 - penalty,
        },
      },
      {
        link: byRate,
        ids: {
          ...each(
            { 'year-forfeited': 1196, 'rate-halved': ratePenalty / 2, 'no-penalty': 0 },
            (wrong) => atRate(0.052, 1, 19) - wrong,
          ),
          'from-deposit': 23000 - ratePenalty,
          'rate-not-halved': atRate(0.104, 1, 19) - ratePenalty,
        },
      },
    ],
    // The special offer is an APY, however the reader's own is quoted.
    'short-interest': { link: byRate, ids: interestSlips(100) },
    charge: { link: at.replace('200d', '540d'), ids: penaltySlips },
  },
});

test.each([{ rate: '-1' }, { forfeit: '0d', held: '0d' }])(
  'at %j there is no penalty to slip on, or to try out',
  (given) => {
    const { marks, scene } = taught('bank-cd', given);
    expect([marks('penalty').slips, marks('cash-out').slips]).toEqual([[], []]);
    expect([scene.changes('next-day'), scene.changes('last-day')]).toEqual([undefined, undefined]);
  },
);
