import { expect, test } from 'vitest';
import { checkExample } from '../../support/check-example';
import { range } from '../../support/ink';
import { apy, balance, cents, miscounted } from '../../support/solving';
import { dollars, percents, taught } from '../../support/taught';

// $8,200 at 6% for 3 years, with $75 a quarter: 12 quarters at 1.5%.
const alone = 'principal=8200&rate=6&years=3&frequency=4';
const at = `${alone}&deposit=75`;

/** What FV gives for money paid in, by a ledger. */
const fv = (start, deposit, quarters = 12, rate = 0.015) =>
  range(quarters, () => 0).reduce((held) => held * (1 + rate) + deposit, start);
const [grown, saved] = [fv(8200, 0), fv(8200, 75)];

const lane = (payments, hops = []) => ({
  stops: [0, ...range(payments, (index) => (index + 1) / 12), 1],
  hops,
});
const quarters = range(12, (index) => [index / 12, (index + 1) / 12]);

const ARGUMENTS = [
  [[], 'First, the rate for one quarter: 1.5%. FV does not divide it for you.'],
  [[], 'Second, how many times to apply it: 12 quarters. FV knows nothing of years.'],
  [[-75], 'Third, what you add each quarter: $75.'],
  [[-8200, -75], 'Fourth, the $8,200 that you hand over at the start.'],
  [[-8200, -75, saved], `FV answers with what comes back at the end: ${dollars(saved)}.`],
];

checkExample('spreadsheet', {
  at,
  figures: {
    grown: dollars(grown),
    owed: dollars(-grown),
    earned: dollars(grown - 8200),
    'rate-hundredfold': '600%',
    'flat-balance': { [at]: '$9,100.00', [alone]: '$9,400.00' },
  },
  // A reader who makes deposits would make more of them, so `monthly` is tried below.
  variations: { monthly: undefined, deposit: { deposit: '175' } },
  steps: {
    [at]: { 'balance-deposits': /separately, and adds/, apy: /^EFFECT takes/ },
    'rate=0': { balance: /With nothing in its third argument/, apy: /refuses a rate of zero/ },
    'rate=0&deposit=75': { 'balance-flat': /separately, and adds/ },
  },
  flags: { earns: [at, 'rate=-1'], 'has-rate': ['rate=-1', 'rate=0'] },
  words: {
    period: { [at]: 'quarter' },
    'periodic-rate': { [at]: '0.015' },
    periods: { [at]: '12' },
    'first-try': { [at]: '=FV(0.06/4, 3*4, 0, 8200)' },
    rate: { [at]: '6%' },
    'rate-decimal': { [at]: '0.06' },
    'rate-bare': { [at]: '6' },
    'rate-hundredth': { [at]: '0.06%' },
    deposit: { [at]: '$75', [alone]: '$100' },
    summary: { [at]: `The balance is ${dollars(saved)}, and the APY is ${percents(1.015 ** 4 - 1)}.` },
    convention: {
      [at]: /the balance is shown\.$/,
      'years=1.25': /a part half-year uses a fractional exponent\.$/,
      'years=1.25&deposit=75': /and gets part of a deposit\.$/,
    },
  },
  tables: {
    schedule: [
      // $8,398 after one quarter, which earns $125.97.
      { rows: { 1: { Quarter: '2', Deposits: '$75.00', Interest: '$125.97', Balance: '$8,598.97' } } },
      {
        link: alone,
        rows: { 0: { Quarter: '1', Start: '$8,200.00', Interest: '$123.00', End: '$8,323.00' } },
      },
    ],
  },
  diagrams: {
    'four-arguments': [
      ...ARGUMENTS.map(([amounts, says], step) => ({
        step,
        ink: [[lane(12, quarters)]],
        labels: amounts.map(dollars),
        says,
      })),
      { link: alone, step: 2, ink: [[lane(0, quarters)]], labels: [], says: /each quarter: nothing, so far/ },
      {
        link: 'years=20',
        step: 1,
        ink: [
          [
            lane(
              0,
              range(24, (index) => [index / 24, (index + 1) / 24]),
            ),
          ],
        ],
        labels: [],
        says: /40 half-years, more than are drawn/,
      },
    ],
    'sign-rule': {
      ink: [[lane(0), lane(0)]],
      labels: [-8200, grown, 8200, -grown].map(dollars),
      says: /^An arrow down is money that you pay/,
    },
    'deposit-signs': {
      ink: [[lane(12), lane(12)]],
      labels: [-8200, -75, saved, -8200, 75, fv(8200, -75)].map(dollars),
      says: `That one minus changes B5 by ${dollars(cents(saved) - cents(fv(8200, -75)))}, and the sheet gives no warning.`,
    },
  },
  slips: {
    balance: [
      {
        link: alone,
        ids: { ...balance({ money: [8200], rates: [0.06], years: [3], n: 4 }), 'negative-fv': -grown },
      },
      {
        ids: {
          'rate-not-halved': fv(8200, 75, 12, 0.06),
          'periods-not-doubled': fv(8200, 75, 3),
          'deposits-at-start': grown + fv(0, 75) * 1.015,
          'no-interest': 9100,
          ...miscounted(3, 4, (years) => fv(8200, 75, years * 4)),
          'deposit-sign': fv(8200, -75),
          'principal-sign': fv(-8200, 75),
          'deposits-left-out': grown,
          'negative-fv': -saved,
        },
      },
      { link: 'principal=1000&rate=10&years=2&frequency=1', ids: { 'negative-fv': -1210 } },
    ],
    apy: { ids: apy({ rates: [0.06], n: 4 }) },
    'flat-balance': {
      ids: {
        'deposit-sign': 7300,
        'periods-not-doubled': 8425,
        'negative-fv': -9100,
        'deposits-left-out': 8200,
      },
    },
  },
});

test('the arrows follow the signs', () => {
  const { lanes } = taught('spreadsheet').frame('sign-rule').pictures[0];
  expect(lanes.flatMap(({ stops }) => stops.map(({ arrow }) => arrow))).toEqual(['down', 'up', 'up', 'down']);
});

test('compounding monthly is offered only where it has something to show', () => {
  const changes = (given) => taught('spreadsheet', given).scene.changes('monthly');
  expect(changes({})).toEqual({ frequency: '12' });
  for (const name of ['principal', 'rate', 'years']) expect(changes({ [name]: '0' })).toBeUndefined();
});
