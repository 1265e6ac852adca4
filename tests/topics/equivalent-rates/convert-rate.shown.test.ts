import { expect, test } from 'vitest';
import { checkExample } from '../../support/check-example';
import { range } from '../../support/ink';
import { dollars, percents, taught } from '../../support/taught';
import { continuous, nominal, periodic } from './solved';

// 9% compounded semiannually, restated monthly. A year multiplies money by 1.092025.
const at = 'rate=9&frequency=2&to=12';
const coarser = 'rate=9&frequency=12&to=4';
const smooth = 'rate=9&frequency=2&to=continuous';
const grown = (years) => 1000 * 1.045 ** (2 * years);
const each = (perYear) => 1.045 ** (2 / perYear) - 1;
const monthly = percents(12 * each(12));
const unbroken = percents(2 * Math.log(1.045));

/** The corners of a staircase, up to the end of a month. */
function stairs(perYear, month) {
  const corners = range(Math.floor((month * perYear) / 12) + 1, (stair) => [
    stair / perYear,
    grown(stair / perYear),
  ]);
  return [...corners, [month / 12, corners.at(-1)[1]]];
}

function staircases(month, met, says) {
  const dots = met.map((years) => [years, grown(years)]);
  return {
    step: month - 1,
    ink: [[stairs(2, 12), stairs(2, month), stairs(12, 12), stairs(12, month), { dots }]],
    labels: [`2 a year ${dollars(grown(met.at(-1)))}`, `12 a year ${dollars(grown(month / 12))}`],
    says,
  };
}

const hops = (link, moves, labels, says) => ({
  link,
  step: labels.length - 1,
  ink: [[{ stops: range(moves + 1, (stop) => stop), hops: range(moves, (from) => [from, from + 1]) }]],
  labels: ['9%', ...labels],
  says,
});

function oneGrowth(rate) {
  const apy = (1 + rate / 2) ** 2 - 1;
  const rates = [1, 2, 4, 12, 365].map((perYear) => nominal(rate, 2, perYear).answer);
  return {
    link: `rate=${rate * 100}`,
    // Below zero, the bar starts with the year's loss, which is smaller than the nominal rate.
    ink: [rates.map((quoted) => [0, rate < 0 ? -apy : quoted, apy - quoted])],
    labels: ['Annually', 'Semiannually', 'Quarterly', 'Monthly', 'Daily'].map(
      (name, index) => `${name} ${percents(rates[index])}`,
    ),
    says: `Every one has an APY of ${percents(apy)}. Compounded daily, it takes a nominal ${percents(rates[4])}.`,
  };
}

const row = (name, times, period, yearly) => ({
  Compounded: name,
  'Times a year': times,
  'Each period': period,
  Nominal: yearly,
});

checkExample('convert-rate', {
  at,
  figures: {
    deposit: '$1,000.00',
    'given-year': '$1,092.03',
    'copied-year': dollars(1000 * 1.0075 ** 12),
    'third-periodic': { [at]: percents(each(4)), [coarser]: percents(1.0075 ** 6 - 1) },
    'third-rate': percents(4 * each(4)),
    divided: '0.75%',
  },
  variations: { reversed: { rate: (1200 * each(12)).toFixed(6), frequency: '12', to: '2' } },
  steps: {
    [at]: { growth: /^F is what it becomes/, root: /with m = 12 a year/, check: /same APY/ },
    [smooth]: { logarithm: /natural logarithm/, 'check-continuous': /same APY/ },
    'frequency=continuous': { 'growth-continuous': /^F is what it becomes/ },
  },
  flags: { differs: [at, 'to=2'] },
  words: {
    period: { [at]: 'month', [coarser]: 'quarter', [smooth]: '' },
    often: { [at]: 'more', [coarser]: 'less' },
    needed: { [at]: 'lower', [coarser]: 'higher' },
    opposite: { [at]: 'higher', [coarser]: 'lower' },
    starts: { [at]: 'sooner', [coarser]: 'later' },
    factor: { [at]: '1.092025' },
    third: { [at]: 'quarterly', 'to=4': 'monthly', [coarser]: 'semiannually' },
    'third-period': { [at]: 'quarter', [coarser]: 'half-year' },
    'third-count': { [at]: '4', [coarser]: '2' },
    'third-decimal': { [at]: `${each(4).toFixed(8)}…` },
    summary: { [at]: `9% compounded semiannually is equivalent to ${monthly} compounded monthly.` },
    convention: { [at]: /the same growth in a year/ },
  },
  tables: {
    schedule: {
      rows: {
        2: row('Quarterly', '4', percents(each(4)), percents(4 * each(4))),
        '-1': row('Continuously', '', '', unbroken),
      },
    },
  },
  diagrams: {
    'two-staircases': [
      staircases(
        8,
        [0, 0.5],
        `After 8 months, the given rate shows $1,045.00 and the new one ${dollars(grown(8 / 12))}. A step is still under way.`,
      ),
      staircases(
        6,
        [0, 0.5],
        'After 6 months, both have just added their interest, and they meet at $1,045.00.',
      ),
    ],
    'through-the-year': [
      hops(at, 3, ['1.092025'], 'At 9% compounded semiannually, a year multiplies money by 1.092025.'),
      hops(
        at,
        3,
        ['1.092025', percents(each(12))],
        `To grow as much in 12 months, the rate for one must be ${percents(each(12))}.`,
      ),
      hops(
        at,
        3,
        ['1.092025', percents(each(12)), monthly],
        `${percents(each(12))} a month matches the year’s growth. Quoted by the year, it is ${monthly} compounded monthly.`,
      ),
      hops(
        smooth,
        2,
        ['1.092025', unbroken],
        `With no periods, the natural logarithm, ln, undoes the growth. That gives ${unbroken} compounded continuously.`,
      ),
    ],
    'one-growth': [oneGrowth(0.09), oneGrowth(-0.25)],
  },
  slips: {
    'equivalent-rate': [
      { ids: nominal(0.09, 2, 12) },
      { link: 'rate=9&frequency=continuous', ids: nominal(0.09, Infinity, 12) },
      { link: 'rate=9&frequency=4&to=continuous', ids: continuous(0.09, 4) },
    ],
    'periodic-rate': { link: coarser, ids: periodic(0.09, 12, 4) },
    'third-periodic': { ids: periodic(0.09, 2, 4) },
    'third-rate': { ids: nominal(0.09, 2, 4) },
  },
});

test.each([
  [{}, [0, 6, 12]],
  [{ frequency: '52' }, [0, 3, 6, 9, 12]],
  [{ frequency: 'continuous', to: '1' }, [0, 12]],
])('at %o, the staircases meet at months %o', (given, months) => {
  const { dots } = taught('convert-rate', given).frame('two-staircases', 'last').pictures[0];
  expect(dots.map(({ at: [time] }) => time * 12)).toEqual(months);
});

test.each([
  [{ frequency: '1', to: '4' }, 'rate-divided apy-divided nominal-for-period old-period'],
  [{ frequency: '4', to: '4' }, 'apy-divided rate-as-apy nominal-for-period'],
  [{ frequency: 'continuous', to: '1' }, 'rate-divided rate-as-apy'],
])('at %o, the only slips that can happen are %s', (given, ids) =>
  expect(
    taught('convert-rate', given)
      .marks('periodic-rate')
      .slips.map(({ id }) => id),
  ).toEqual(ids.split(' ')),
);
