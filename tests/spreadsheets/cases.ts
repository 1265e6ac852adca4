import { evaluate, fieldTexts } from '../../src/kit/example/evaluate';

const BY_KIND = {
  money: ['1234.56', '0'],
  percent: ['7.375', '0', '-1.5'],
  years: ['2.3', '7 months', '100 days', '0'],
  number: ['26', '7.5', '1'],
  price: ['99-16+', '150'],
  date: ['2024-02-29', '2035-08-31'],
  month: ['2023-09', '2001-05', '2031-03'],
};

const street = (settlement, maturity, more) => ({ convention: 'street', settlement, maturity, ...more });
const THIRTY = { basis: '30-360' };

/** A coupon date, the last period, month ends, February, and the longest bond. */
const BONDS = [
  street('2023-05-15', '2032-11-15'),
  street('2032-07-01', '2032-11-15', { price: '100.25' }),
  street('2023-03-31', '2030-08-31', THIRTY),
  street('2024-02-29', '2031-02-28', THIRTY),
  street('2023-12-31', '2030-01-30', THIRTY),
  street('2023-03-15', '2030-08-30'),
  street('2023-01-17', '2032-11-15', { yield: '-1.5', price: '150' }),
  street('2023-01-17', '2032-11-15', { coupon: '0', price: '70' }),
  // The payments add up to the price, so the yield is exactly zero.
  { settlement: '2022-11-15', yield: '0', price: '141.25' },
  { maturity: '2122-11-15', yield: '90', price: '4.5' },
];

const SOLVED = ['balance', 'principal', 'rate', 'years', 'deposit'].flatMap((solve) => [
  { solve, deposit: '12.5', deposits: '12', timing: 'start', tax: '24', inflation: '3' },
  { solve, deposit: '10', deposits: '26', frequency: 'continuous', years: '2.3' },
  { solve, deposit: '500', rate: '0' },
  { solve, given: 'interest', earned: '9000' },
  { solve, given: 'interest', earned: '9000', deposit: '50', deposits: '12', timing: 'start' },
  { solve, deposit: '100', rate: '-1.5', balance: '11000', tax: '24' },
]);

/** Combinations that changing one input at a time would miss. */
const COMBINED = {
  // Exactly 1,050.625.
  'simple-interest': [{ principal: '1000', rate: '5', years: '1' }],
  frequency: [{ years: '2.3', part: 'simple' }],
  offers: [{ years: '2.3', part: 'simple' }],
  formula: [
    { years: '2.3', part: 'simple' },
    { years: '7 months', frequency: '12' },
    { years: '100 days', frequency: '365' },
  ],
  cd: [
    { method: 'ledger', years: '2.3', frequency: '12', principal: '1234.56' },
    { method: 'ledger', years: '100 days', frequency: '365' },
    { method: 'ledger', rate: '-1.5', years: '0.3' },
    // The first month's interest is exactly $5.005.
    { method: 'ledger', rate: '4', frequency: '12', principal: '1501.50', years: '1' },
  ],
  apy: [{ rate: '-1.5', frequency: 'continuous' }],
  'nominal-rate': [{ apy: '-1.5', frequency: 'continuous' }],
  bond: [{ years: '0.5' }, { years: '30', face: '1234.56', coupon: '4.125' }],
  mortgage: [
    { schedule: 'accelerated-weekly', rounding: 'up', extra: '50', years: '10' },
    { schedule: 'biweekly', frequency: '12', years: '2.3', term: '1' },
    { rate: '0', rounding: 'up', principal: '120000', years: '10' },
    // The rounded payment barely covers the interest.
    { rate: '60', years: '30' },
  ],
  spreadsheet: [
    { deposit: '100', years: '2.3', frequency: '12' },
    { deposit: '100', rate: '0' },
    { deposit: '100', rate: '-1.5' },
  ],
  // With the principal already at the goal.
  calculator: [...SOLVED, { solve: 'years', balance: '10000' }],
  'convert-rate': [{ rate: '-1.5', frequency: 'continuous', to: 'continuous' }],
  payout: ['payment', 'principal', 'years', 'rate'].flatMap((solve) => [
    { solve },
    { solve, timing: 'start', wait: '2.3', payments: '12', payment: '450' },
    { solve, frequency: 'continuous', payments: '4', years: '2.3' },
    { solve, rate: '0', payment: '2000' },
    { solve, rate: '-1.5', payment: '1900', wait: '1' },
  ]),
  'bond-value': [
    { solve: 'yield' },
    { solve: 'yield', price: '1500' },
    { solve: 'yield', coupon: '0', price: '410.65', years: '20' },
    { solve: 'yield', coupon: '4.125', price: '1100', redemption: '104.2', years: '100' },
  ],
  tvm: [
    ...['n', 'iy', 'pv', 'pmt', 'fv'].flatMap((solve) => [
      { solve },
      { solve, n: '20', iy: '6', pv: '-1000', pmt: '-100', fv: '4573.76', py: '2', timing: 'start' },
      { solve, n: '10', iy: '0', pv: '1000', pmt: '-100' },
      { solve, n: '7.5', iy: '-1.5', pv: '-1000', pmt: '0', fv: '950', py: '4' },
    ]),
    // Both 10% and 20% fit.
    { solve: 'iy', n: '2', pv: '-100', pmt: '230', fv: '-362', py: '1', cy: '1' },
  ],
  timeline: [
    { flows: '0.5:2500:20:2;10.25:1500:28:4', rates: '0:9.25:2;10:8.5:4', at: '17' },
    { flows: '1/12:250:360:12;1:2500:30:1', at: '30' },
    { flows: '0:5000;2:-x;4:-2x', rates: '0:4:2;3:5:continuous', at: '0' },
    { flows: '0:20000;1/12:-x:60:12', rates: '0:5:2;3:-1.5:365;1.3:0:1', at: '2.2' },
    { flows: '0:-900;7/12:x/3:8:4;100 days:-25.5:10:26', rates: '0:-1.5:continuous' },
    { flows: '0:1000;1:-x:4:1', rates: '0:0:2' },
  ],
  'bond-price': BONDS,
  'bond-yield': BONDS,
  'bank-cd': [
    { quoted: 'rate', frequency: '12', opened: '2024-01-31', term: '100d', held: '59d' },
    { quoted: 'rate', frequency: '1', opened: '2024-02-29', term: '25m', held: '12m1d', forfeit: '6m' },
    { quoted: 'rate', opened: '2023-08-31', term: '6m' },
    { quoted: 'rate', frequency: '365', held: '0d' },
    { rate: '50', forfeit: '60m' },
    { term: '1d' },
  ],
  'mortgage-penalty': [{ months: '0' }, { months: '2' }, { months: '100 days' }, { months: '120' }],
  'mortgage-plan': [
    { lumps: '24:10000;12:10000;12:500.55', cents: 'carried' },
    { lumps: '30:400000;40:1' },
    { payment: '1400', lumps: '12:150000', after: '0' },
    { schedule: 'biweekly', payment: '1017.81', year: 'calendar', cents: 'carried' },
    { rate: '0', cents: 'carried', lumps: '5:100' },
  ],
  'ee-bond': [
    { issued: '2019-01', on: '2038-12' },
    { issued: '2019-01', on: '2039-01' },
    { issued: '2019-01', on: '2039-04' },
    { issued: '2012-01', on: '2050-06' },
    { issued: '2026-10' },
    { issued: '2090-03', on: '2093-01', rate: '3.1' },
  ],
  'i-bond': [
    { on: '2022-01' },
    { on: '2022-03' },
    { on: '2023-02' },
    { on: '2027-01' },
    { issued: '1998-09', on: '2030-01' },
    { issued: '2008-11', on: '2010-06' },
    { issued: '2030-01', on: '2032-01' },
  ],
};

export function hasAnswer(definition, given) {
  return Boolean(evaluate(definition, fieldTexts(definition, given)).worked);
}

/** Each input changed by itself: every choice, zero and negative rates, part periods and odd amounts. */
export function singleChanges(definition, base = {}) {
  return Object.entries(definition.inputs)
    .filter(([, input]) => input.usedWhen?.(fieldTexts(definition, base)) !== false)
    .flatMap(([name, { options, kind, initial }]) =>
      (options?.map(([value]) => value) ?? BY_KIND[kind] ?? [])
        .filter((text) => text !== (base[name] ?? initial))
        .map((text) => ({ [name]: text })),
    )
    .filter((change) => hasAnswer(definition, { ...base, ...change }));
}

export function casesOf(definition) {
  return [{}, ...singleChanges(definition), ...(COMBINED[definition.id] ?? [])];
}

export const caseName = (given) => new URLSearchParams(given).toString() || 'the defaults';
