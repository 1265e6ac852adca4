import { I_BOND_RATES } from '../../../src/engine/savings-bonds/i-bond-rates';
import { checkExample } from '../../support/check-example';
import { range } from '../../support/ink';
import { cents, grow, through } from '../../support/solving';
import { dollars } from '../../support/taught';

// $7,000 is 280 units. For Nov 2023, at a fixed 1.3%, the Treasury announced 5.27%, 4.28% and then 3.21%.
const bond = (on) => `amount=7000&issued=2023-11&on=${on}`;
const at = bond('2025-03');
const RATES = [0.0527, 0.0428, 0.0321];
const FUTURE = 'issued=2090-01&on=2091-06';
// Prices fell by 2.78% in this bond's second half-year, and its fixed rate is 0.7%.
const FALLING = 'issued=2008-11';

const grown = (start, months, round, rates = RATES) =>
  rates.reduce(
    (sum, r, half) => round(sum * grow(r, Math.max(0, Math.min(months - 6 * half, 6)) / 12)),
    start,
  );
const unit = (months, rates) => grown(25, months, cents, rates);
const after = (months, rates) => 280 * unit(months, rates);
const plain = (months) => grown(7000, months, (sum) => sum);
const [formula, penalty] = [7000 * grow(0.0527, 16 / 12), after(16) - after(13)];
const STAGES = [formula, plain(16), after(16), after(13)].map(cents);

const rateBands = (step, says) => ({
  step,
  ink: [
    [
      ...RATES.map((r, half) => [
        [half / 2, 0],
        [half / 2, r],
        [Math.min(half / 2 + 0.5, 16 / 12), 0],
      ]),
      { to: 16 / 12, height: () => 0.0527 },
      { to: 16 / 12, height: () => 0.013 },
    ],
  ],
  labels: ['First rate 5.27%', 'Fixed rate 1.3%'],
  says,
});

const bridge = (rule, stage) => ({
  Rule: rule,
  Adds: dollars(STAGES[stage] - (STAGES[stage - 1] ?? 7000)),
  Value: dollars(STAGES[stage]),
});

const composite = (f, i) => ({
  'inflation-not-doubled': f + i + f * i,
  'no-cross-term': f + 2 * i,
  'percents-multiplied': f + 2 * i + 100 * f * i,
});

const method = {
  'no-unit': plain(13),
  'rate-not-halved': after(
    13,
    RATES.map((r) => 2 * r),
  ),
  'first-rate-throughout': after(
    13,
    RATES.map(() => 0.0527),
  ),
  'no-penalty': after(16),
};

/** A link for a bond of a year before the last announcement, so that adding a rate does not break it. */
function pastTable(months) {
  const [year, month] = I_BOND_RATES.at(-1);
  const on = new Date(Date.UTC(year, month - 1 + months)).toISOString().slice(0, 7);
  return `issued=${year - 1}-${String(month).padStart(2, '0')}&on=${on}`;
}

const [lastYear, lastMonth] = I_BOND_RATES.at(-1);
const lastIso = `${lastYear}-${String(lastMonth).padStart(2, '0')}`;
const firstMissing = lastMonth === 5 ? `Nov ${lastYear}` : `May ${lastYear + 1}`;

checkExample('i-bond', {
  at,
  figures: {
    'second-inflation': '1.48%',
    'second-rate': { [at]: '4.28%', [FALLING]: '0%' },
    'first-unit': '$25.66',
    'second-unit': dollars(unit(12)),
    'year-value': dollars(after(12)),
    'year-unrounded': dollars(plain(12)),
  },
  variations: {
    'fifth-birthday': { on: '2028-11' },
    'may-2000': { issued: '2000-05' },
    'thirty-years': { on: '2053-11' },
  },
  steps: {
    [at]: {
      composite: /^From Nov 2023 the inflation rate is 1\.97% a half-year; add in the fixed rate/,
      grow: 'Start from $25, add 6 months of interest and round to the cent.',
      scale: /number of \$25 units/,
    },
    'issued=2009-05': { composite: /−2\.78% a half-year; the sum is below zero/ },
    [FUTURE]: { composite: /the assumed inflation rate/ },
  },
  flags: {
    projection: [pastTable(10), pastTable(9)],
    'projected-penalty': [pastTable(9), pastTable(10)],
    locked: [bond('2024-10'), bond('2024-11')],
    penalty: ['on=2026-12', 'on=2027-01'],
    matured: [bond('2053-11'), bond('2053-10')],
    assumes: [pastTable(7), pastTable(6)],
    'second-assumed': [FUTURE, pastTable(10)],
  },
  words: {
    held: { [at]: '16 months' },
    'cashable-from': { [at]: 'Nov 2024' },
    assumption: {
      [bond('2090-01')]: /a half-year announced for \w+ \d+$/,
      [FUTURE]: /^from Jan 2090 on.*, and that the fixed rate is still/,
    },
    units: { [at]: '280' },
    // The table covers a bond bought in its last half-year, though not that bond's second half-year.
    'first-missing': { [`issued=${lastIso}&on=${lastIso}`]: firstMissing },
    'second-start': { [at]: 'May 2024' },
    // 25.66 × 1.0214 is 26.209124.
    'year-unit': { [at]: '$26.2091…' },
    summary: {
      [at]: `In Mar 2025 the bond is worth ${dollars(after(13))}.`,
      [bond('2024-08')]: `In Aug 2024 the bond is worth ${dollars(after(6))}, but cannot be cashed yet.`,
      [FUTURE]: /is projected to be worth/,
    },
    convention: { [at]: /a \$25 unit is rounded to the cent each half-year/ },
  },
  tables: {
    bridge: {
      rows: ['Plain formula', 'A new rate each half-year', 'Rounding the $25 unit', 'Penalty'].map(bridge),
    },
    schedule: {
      rows: {
        1: {
          From: 'May 2024',
          Inflation: '1.48%',
          Rate: '4.28%',
          '$25 unit': dollars(unit(12)),
          Value: dollars(after(12)),
        },
        2: {
          From: 'Nov 2024, 1 month',
          Inflation: '0.95%',
          Rate: '3.21%',
          '$25 unit': dollars(unit(13)),
          Value: dollars(after(13)),
        },
      },
    },
  },
  diagrams: {
    'rate-bands': [
      rateBands(
        1,
        `From May 2024 the rate is 4.28% a year. After 6 months of it, the running total is ${dollars(plain(12))}.`,
      ),
      rateBands(
        2,
        `From Nov 2024 the rate is 3.21% a year. After 4 months of it, the running total is ${dollars(plain(16))}.`,
      ),
    ],
    'last-months': [
      {
        ink: [range(12, (month) => [RATES[Math.floor((month + 4) / 6)]])],
        labels: Array(3).fill(`Cut off ${dollars(penalty)}`),
        says: `Your bond is 16 months old, so it is paid for 13 months. The penalty is ${dollars(penalty)}.`,
      },
      {
        // With no fixed rate, it earns twice the inflation rates of Nov 2025 and May 2026.
        link: 'issued=2022-01&on=2027-01',
        ink: [range(12, (month) => [month < 6 ? 0.0312 : 0.0334])],
        labels: [],
        says: 'Your bond is 60 months old, and nothing is cut off.',
      },
    ],
    'three-rules': {
      ink: [STAGES.map((value, stage) => [0, value - 7000, stage ? STAGES[stage - 1] - value : 0])],
      labels: ['The first rate, kept', 'A new rate each time', 'Rounding the unit', 'After any penalty'].map(
        (name, stage) => `${name} ${dollars(STAGES[stage])}`,
      ),
      says: `The bars show only the interest, and an outline is what a rule takes away. The formula’s ${dollars(formula)} becomes ${dollars(plain(16))} at the changing rates, ${dollars(after(16))} with rounding, and ${dollars(after(13))} after any penalty.`,
    },
  },
  guesses: {
    value: {
      answer: dollars(after(13)),
      from: 7000,
      ink: [[0, 6, 12, 13, 16].map((months) => [months / 12, after(Math.min(months, 13))])],
    },
  },
  slips: {
    'first-rate': { ids: composite(0.013, 0.0197) },
    value: { ids: { ...method, 'interest-for-balance': after(13) - 7000 } },
    interest: { ids: { ...through(method, (value) => value - 7000), 'balance-for-interest': after(13) } },
    'second-rate': [
      { ids: composite(0.013, 0.0148) },
      {
        link: FALLING,
        ids: { ...composite(0.007, -0.0278), 'no-floor': 0.007 - 0.0278 * 2.007, 'floor-at-fixed': 0.007 },
      },
    ],
    'year-value': {
      ids: {
        'no-unit': 280 * 25.66 * 1.0214,
        'rate-not-halved': 280 * cents(25.66 * 1.0428),
        'not-scaled': unit(12),
      },
    },
  },
});
