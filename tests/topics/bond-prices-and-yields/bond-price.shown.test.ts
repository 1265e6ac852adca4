import { checkExample } from '../../support/check-example';
import { range } from '../../support/ink';
import { cents, round } from '../../support/solving';
import { dollars } from '../../support/taught';
import { cleanAt, convention, LEFT, schedule, TERMS, total, worths } from './six-percent-bond';
import { price } from './solvers';

const at = `${TERMS}&yield=8&convention=street`;
const treasury = `${TERMS}&yield=8`;
const [due, full] = [0, LEFT].map((left) => total(worths(11, left)));
const accrued = (246 * 54) / 181;
const costAt = (i) => cents(82 * round(cleanAt(i), 6)) + cents(accrued);
const wait = total(worths(11, LEFT).map((worth, index) => (worth * (index + LEFT)) / 2)) / full;

/** As it is printed: the sum of the clean price and the accrued interest, each to six places. */
const quoted = (worth, owed = 3 * (1 - LEFT)) => (round(worth - owed, 6) + round(owed, 6)).toFixed(6);

const twoMoves = (link, worth) => ({
  link,
  ink: [
    [
      {
        stops: [0, 1, 2.2],
        hops: [
          [2.2, 1],
          [1, 0],
        ],
      },
    ],
  ],
  labels: [worth, due.toFixed(6)],
  says: `The payments up to Jul 15, 2030 are worth ${due.toFixed(6)} on Jul 15, 2025, and ${worth} on Mar 10, 2025.`,
});

/** Three half-years, at five points in each, with `owed` of each coupon taken out as it accrues. */
const teeth = (owed) =>
  range(3, (tooth) =>
    range(5, (part) => [tooth + part / 4, total(worths(11 - tooth, 1 - part / 4)) - (owed * part) / 4]),
  ).flat();

function sawtooth([step, date, count, gone, days]) {
  const [worth, owed] = [total(worths(count, 1 - gone / days)), (3 * gone) / days];
  const ends = [worth - owed, worth].map((height) => [11 - count + gone / days, height]);
  return {
    step,
    ink: [[teeth(0), teeth(3), ends, { dots: ends }]],
    labels: [
      `Clean ${(worth - owed).toFixed(6)}`,
      `Accrued ${owed.toFixed(6)}`,
      `Full ${quoted(worth, owed)}`,
    ],
    says: `On ${date}, with ${gone} of ${days} days gone, accrued interest of ${owed.toFixed(6)} makes the full price ${quoted(worth, owed)}.`,
  };
}

checkExample('bond-price', {
  at,
  figures: { 'coupon-cost': '$246.00' },
  variations: { longer: { maturity: '2050-07-15' }, 'other-rule': { convention: 'treasury' } },
  steps: {
    [at]: {
      'share-gone': /from Jan 15, 2025 to Jul 15, 2025;/,
      value: /^Bring N = 11 coupons and the face value to Jul 15, 2025;/,
      'compound-wait': /^Go back by w/,
      clean: /the price that is quoted/,
    },
    'maturity=2023-05-15': { 'flat-value': /^Bring N = 1 coupon and/, 'simple-wait': /^Go back by w/ },
  },
  flags: {
    premium: ['yield=3', at],
    discount: [at, 'yield=4.125&settlement=2023-05-15'],
    'durations-differ': [treasury, at],
    'has-coupons': [at, 'coupon=0'],
  },
  words: {
    'next-coupon': { [at]: 'Jul 15, 2025' },
    'days-gone': { [at]: '54', [`${at}&basis=30-360`]: '55' },
    'period-days': { [at]: '181', [`${at}&basis=30-360`]: '180' },
    summary: {
      [at]: `The clean price is ${round(cleanAt(), 6)}, and the bond costs ${dollars(costAt(0.04))}.`,
    },
    convention,
  },
  tables: { schedule },
  diagrams: {
    'two-moves': [
      twoMoves(at, quoted(full)),
      twoMoves(treasury, (due / (1 + 0.04 * LEFT)).toFixed(6)),
      {
        link: 'coupon=6&yield=8&settlement=2025-01-15&maturity=2025-07-15',
        ink: [[{ stops: [0, 1], hops: [[1, 0]] }]],
        labels: [(103 / 1.04).toFixed(6), '103.000000'],
        says: /^The payments up to Jul 15, 2025 are worth 103\.000000 on Jul 15, 2025/,
      },
    ],
    sawtooth: [
      [0, 'Mar 10, 2025', 11, 54, 181],
      [4, 'Jul 10, 2025', 11, 176, 181],
      [5, 'Aug 10, 2025', 10, 26, 184],
      [12, 'Mar 10, 2026', 9, 54, 181],
    ].map(sawtooth),
    'average-wait': {
      ink: [[...range(10, (index) => [3 / 1.04 ** index]), [3 / 1.04 ** 10, 100 / 1.04 ** 10]]],
      labels: [],
      says: `Stood on a plank, these columns would balance ${round(wait, 4)} years after settlement.`,
    },
  },
  guesses: { fall: { answer: dollars(costAt(0.04) - costAt(0.045)), from: 0 } },
  slips: {
    clean: [
      {
        ids: {
          'coupon-not-halved': cleanAt(0.04, 6),
          'rate-not-halved': cleanAt(0.08),
          'rates-swapped': cleanAt(0.03, 4),
          'face-left-out': cleanAt() - 100 / 1.04 ** (10 + LEFT),
          'full-for-clean': full,
        },
      },
      {
        link: 'coupon=6&yield=8&settlement=2025-07-15&maturity=2030-07-15',
        ids: price({ rates: [0.06, 0.08], years: [5] }),
      },
    ],
    'accrued-cost': [
      {
        ids: {
          'coupon-not-halved': 2 * accrued,
          'days-left': 246 * LEFT,
          'yield-for-coupon': (328 * 54) / 181,
          'whole-coupon': 246,
          'year-of-365': (492 * 54) / 365,
          'per-100': accrued / 82,
        },
      },
      // Neither a 365-day year nor scaling up can be the slip here.
      {
        link: 'face=100&coupon=6&yield=8&settlement=2025-03-15&maturity=2030-07-15&basis=30-360',
        ids: { 'coupon-not-halved': 2, 'days-left': 2, 'yield-for-coupon': 4 / 3, 'whole-coupon': 3 },
      },
    ],
    cost: { ids: { 'accrued-left-out': 82 * cleanAt() } },
  },
});
