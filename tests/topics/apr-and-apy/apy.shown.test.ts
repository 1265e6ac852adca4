import { checkExample } from '../../support/check-example';
import { range } from '../../support/ink';
import { apy, frequencies, grow, round } from '../../support/solving';
import { dollars, percents } from '../../support/taught';

// 9% compounded quarterly: four hops of 2.25%.
const at = 'rate=9&frequency=4';
const yearly = 1.0225 ** 4 - 1;
const behind = 2 * (Math.sqrt(1.09) - 1);
const smooth = 'rate=30&frequency=continuous';

const lane = (stops) => ({ stops, hops: stops.slice(1).map((to, index) => [stops[index], to]) });

/** At `rate`, compounded `n` times a year and drawn as `hops`. Only two hops have a label `between` them. */
function overshoot(link, rate, n, hops, between = []) {
  const gain = grow(rate, 1, n) - 1;
  const gap = round(gain, 6) - rate;
  return {
    link,
    ink: [
      {
        ink: [lane([0, rate]), lane(range(hops + 1, (hop) => grow(rate, hop / hops, n) - 1))],
        magnified: [2 * gap, gap],
      },
    ],
    labels: [
      ...[0, rate, 0, ...between, gain].map((share) => dollars(100 + 100 * share)),
      `Tail end of ${percents(rate)}`,
      `${rate < 0 ? 'Loss avoided' : 'Overshoot'} ${percents(gap)}`,
    ],
    says: `The year’s change is ${percents(gain)}: the stated ${percents(rate)}, plus ${percents(gap)} from compounding.`,
  };
}

function thereAndBack(link, ...road) {
  const places = range(road.length, (place) => place);
  return {
    link,
    ink: [[lane(places), lane(places.toReversed())]],
    labels: [...road, ...road.toReversed()],
    says: `Each move from ${road[0]} to ${road.at(-1)} has an opposite. The way back undoes the last one first.`,
  };
}

checkExample('apy', {
  at,
  figures: {
    'other-apy': { [at]: percents(1.0075 ** 12 - 1), 'rate=9&frequency=12': percents(yearly) },
    'rate-behind': percents(behind),
    'half-behind': percents(behind / 2),
    // Halfway from 9% to 9.3083%, and from 1% to 1.0025%.
    'rival-apy': { [at]: '9.15%', 'rate=1': '1.0013%' },
    'compounded-again': percents(grow(yearly, 1, 4) - 1),
  },
  variations: { 'four-times-the-rate': { rate: '36' } },
  steps: {
    [at]: { 'periodic-rate': /among 4 quarters, so each gets 2\.25%/ },
    [smooth]: { 'continuous-factor': /has no periods, so use e/ },
  },
  flags: { overshoots: [at, 'frequency=1'] },
  words: {
    other: { [at]: 'monthly', 'frequency=12': 'quarterly' },
    'other-count': { [at]: '12', 'frequency=12': '4' },
    'other-base': { [at]: '1.0075' },
    'year-factor': { [at]: '1.09' },
    summary: { [at]: `9% compounded quarterly is an APY of ${percents(yearly)}.` },
    convention: { [at]: /stays in for a full year/ },
  },
  tables: {
    schedule: {
      rows: {
        1: { Compounded: 'Semiannually', Nominal: '9%', APY: '9.2025%', Gap: '0.2025%' },
        6: {
          Compounded: 'Continuously',
          Nominal: '9%',
          APY: percents(Math.expm1(0.09)),
          Gap: percents(Math.expm1(0.09) - 0.09),
        },
      },
    },
  },
  diagrams: {
    overshoot: [
      overshoot(at, 0.09, 4, 4),
      overshoot('', 0.06, 2, 2, [0.03]),
      overshoot('rate=-7&frequency=365', -0.07, 365, 90),
      overshoot(smooth, 0.3, Infinity, 90),
    ],
    'there-and-back': [
      thereAndBack(at, '9%', '2.25%', (1 + yearly).toFixed(6), percents(yearly)),
      thereAndBack(smooth, '30%', Math.exp(0.3).toFixed(6), percents(Math.expm1(0.3))),
    ],
  },
  slips: {
    apy: [
      { ids: apy({ rates: [0.09], n: 4 }) },
      {
        link: smooth,
        ids: {
          'nominal-for-apy': 0.3,
          'one-kept': Math.exp(0.3),
          ...frequencies((n) => grow(0.3, 1, n) - 1),
        },
      },
      { link: 'frequency=1', ids: { 'one-kept': 1.06, ...frequencies((n) => grow(0.06, 1, n) - 1) } },
    ],
    'other-apy': { ids: apy({ rates: [0.09], n: 12 }) },
    'rate-behind': { ids: { 'apy-as-nominal': 0.09, 'wrong-way': 0.092025, 'one-period': behind / 2 } },
  },
});
