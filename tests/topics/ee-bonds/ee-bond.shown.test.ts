import { EE_BOND_RATES } from '../../../src/engine/savings-bonds/ee-bond-rates';
import { checkExample } from '../../support/check-example';
import { range } from '../../support/ink';
import { dollars, percents } from '../../support/taught';
import { unit } from './unit';

// $3,000 is 240 units. At 2.7% the bond needs the top-up, and one of Jan 2007, at 3.6%, does not.
const bond = (on) => `amount=3000&issued=2024-01&on=${on}`;
const at = bond('2026-03');
const HIGH = 'amount=3000&issued=2007-01';
const DOUBLING = 2 * (2 ** (1 / 40) - 1);

const unitAt = (r, months) =>
  months < 240 ? unit(12.5, r, months) : unit(Math.max(25, unit(12.5, r, 240)), r, months - 240);
const worth = (r, months) => 240 * unitAt(r, months);
const byRate = (r, months) => 240 * unit(12.5, r, months);
const TOP_UP = 6000 - byRate(0.027, 240);

/** Each half-year's start and end. The fortieth ends before the top-up. */
const climb = (r) =>
  range(60, (half) => [
    [half / 2, worth(r, 6 * half)],
    [half / 2 + 0.5, 240 * unit(unitAt(r, 6 * half), r, 6)],
  ]).flat();

const climbs = (link, own, other) =>
  [
    [1, 60, '5 years'],
    [4, 239, '19 years and 11 months'],
    [5, 240, '20 years'],
    [7, 360, '30 years'],
  ].map(([step, months, age]) => {
    const [mine, theirs] = [own, other].map((r) => dollars(worth(r, months)));
    const topUp =
      months === 240 ? ` The top-up is ${dollars(6000 - byRate(Math.min(own, other), 240))}.` : '';
    const dots = [other, own].map((r) => [months / 12, worth(r, months)]);
    return {
      link,
      step,
      ink: [[{ to: 30, height: () => 6000 }, climb(other), climb(own), { dots }]],
      labels: ['Double $6,000.00', `At ${percents(other)} ${theirs}`, `Yours ${mine}`],
      says: `At ${age}, yours is worth ${mine} and the other ${theirs}.${topUp}`,
    };
  });

/** `month` counts from May 2005. It reads the table, so that adding a rate does not break it. */
function ratesAndPromise(link, month, r, side) {
  const rates = EE_BOND_RATES.map(([, , rate]) => rate / 100);
  const stairs = [...rates, rates.at(-1)].map((rate, index) => [6 * index, rate]);
  return {
    link,
    ink: [[stairs, { to: 6 * rates.length, height: () => DOUBLING }, { dots: [[month, r]] }]],
    labels: [`Doubles at ${percents(DOUBLING)}`, `Yours ${percents(r)}`],
    says: `Of ${rates.length} rates announced, ${rates.filter((rate) => rate > DOUBLING).length} are above the line. Yours, ${percents(r)}, is ${side} it.`,
  };
}

const fromValue = (value) => ({ 'units-of-25': value / 2, 'interest-for-balance': value - 3000 });

checkExample('ee-bond', {
  at,
  figures: {
    'first-unit': '$12.67',
    'first-value': '$3,040.80',
    'other-rate': { [at]: '3.7%', [HIGH]: '0.1%' },
    'low-rate': { [at]: '2.7%', [HIGH]: '0.1%' },
    'last-month': { [at]: dollars(6000 - worth(0.027, 239)), [HIGH]: dollars(6000 - worth(0.001, 239)) },
  },
  variations: { eve: { issued: '2020-05', on: '2040-04' }, 'thirty-years': { on: '2054-01' } },
  steps: {
    [at]: {
      months: /latest three months of interest are left out/,
      grow: 'Start from $12.50, add 6 months of interest at 2.7% a year and round to the cent.',
      scale: /number of \$12\.50 units/,
    },
    [bond('2024-01')]: { months: 'The bond was issued this very month.' },
    [bond('2024-06')]: { grow: /add 2 months of interest/ },
    [bond('2044-01')]: { months: /no penalty/, 'top-up': /has not doubled it/ },
    [`${HIGH}&on=2037-01`]: { months: /stops after 30 years/, 'top-up': /doubled it already/ },
  },
  flags: {
    locked: [bond('2024-12'), bond('2025-01')],
    penalty: [bond('2028-12'), bond('2029-01')],
    'topped-up': [at, HIGH],
    extended: [bond('2044-02'), bond('2044-01')],
    matured: [bond('2054-01'), bond('2053-12')],
    unannounced: ['issued=2090-01&on=2091-01', at],
  },
  words: {
    held: { [at]: '26 months', [bond('2024-02')]: '1 month' },
    'cashable-from': { [at]: 'Jan 2025' },
    'doubles-in': { [at]: 'Jan 2044' },
    units: { [at]: '240' },
    'first-unit': { [at]: '$12.66875' },
    'other-issue': { [at]: 'May 2006', [HIGH]: 'May 2020' },
    summary: {
      [at]: `In Mar 2026 the bond is worth ${dollars(worth(0.027, 23))}.`,
      [bond('2024-10')]: 'In Oct 2024 the bond is worth $3,040.80, but cannot be cashed yet.',
    },
    convention: { [at]: /a \$12\.50 unit is rounded to the cent each half-year, raised to \$25 at 20 years/ },
  },
  tables: {
    schedule: {
      rows: {
        0: { 'Half-year': '1', Ends: 'Jul 2024', Unit: '$12.67', Value: '$3,040.80' },
        39: { 'Half-year': '40', Ends: 'Jan 2044', Unit: '$25.00', Value: '$6,000.00' },
      },
    },
  },
  diagrams: {
    'climb-and-jump': [...climbs(at, 0.027, 0.037), ...climbs(HIGH, 0.036, 0.001)],
    'rates-and-promise': [
      ratesAndPromise(at, 224, 0.027, 'under'),
      ratesAndPromise(HIGH, 20, 0.036, 'above'),
    ],
  },
  guesses: { 'value-at-20': { answer: '$6,000.00', from: 3000, ink: [climb(0.027).slice(0, 81)] } },
  slips: {
    value: [
      {
        ids: {
          'no-penalty': worth(0.027, 26),
          'rate-not-halved': worth(0.054, 23),
          'no-unit': 3000 * 1.0135 ** (23 / 6),
          ...fromValue(worth(0.027, 23)),
        },
      },
      {
        link: bond('2045-03'),
        ids: {
          'no-top-up': byRate(0.027, 254),
          'value-doubled': 240 * unit(2 * unit(12.5, 0.027, 240), 0.027, 14),
          'stops-at-twenty': 6000,
          'rate-not-halved': 240 * unit(25, 0.054, 14),
          ...fromValue(worth(0.027, 254)),
        },
      },
      {
        link: `${HIGH}&on=2028-01`,
        ids: {
          'stops-at-twenty': byRate(0.036, 240),
          'rate-not-halved': byRate(0.072, 252),
          'no-unit': 3000 * 1.018 ** 42,
          ...fromValue(byRate(0.036, 252)),
        },
      },
    ],
    'top-up': { ids: { 'whole-price-added': 3000, 'value-for-top-up': 6000, 'units-of-25': TOP_UP / 2 } },
    'doubling-rate': {
      ids: {
        'simple-interest': 0.05,
        'one-period': DOUBLING / 2,
        'compounded-yearly': 2 ** (1 / 20) - 1,
        'rule-of-72': 0.036,
      },
    },
    'first-value': { ids: { 'no-unit': 3040.5, 'rate-not-halved': 240 * 12.84, 'not-scaled': 12.67 } },
  },
});
