import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { isAccepted, mark } from '../../../src/practice/marking/mark';
import { cents, round } from '../../support/solving';
import { sweptRuns } from '../../sweeps';
import { askedOf } from './support';

// Each method is worked here in floats, as a student would work it.

const six = (value) => round(value, 6);
const annuity = (i, n) => (1 - (1 + i) ** -n) / i;
const owed = (p, pay, i, n) => p * (1 + i) ** n - (pay * ((1 + i) ** n - 1)) / i;
const countFor = (p, pay, i) => -Math.log(1 - (p * i) / pay) / Math.log(1 + i);
const canadian = (r, perYear = 12) => (1 + r / 2) ** (2 / perYear) - 1;

function ledger(start, i, n, added = 0) {
  let balance = start;
  for (let period = 0; period < n; period += 1) balance = cents(balance + cents(balance * i) + added);
  return balance;
}

const less = (figures, amount) => figures.map((figure) => figure - amount);

/** From a principal, a rate and years, each gives an example's link and the figures for each result. */
const METHODS = {
  mortgage(p, r, t) {
    const [i, n] = [canadian(r), 12 * t];
    const exact = p / annuity(i, n);
    const pay = cents(exact);
    const balances = [
      owed(p, pay, i, 60),
      owed(p, exact, i, 60),
      pay * annuity(i, n - 60),
      owed(p, cents(p / annuity(six(i), n)), six(i), 60),
      ledger(p, i, 60, -pay),
    ];
    const renewed = (balance) => cents(cents(balance) / annuity(canadian(0.06), n - 60));
    return [
      `mortgage?principal=${p}&years=${t}`,
      {
        'term-balance': balances,
        'term-interest': less(balances.slice(0, 1), p - 60 * pay),
        'total-interest': less([pay * n, exact * n, pay * n + owed(p, pay, i, n)], p),
        'last-payment': [pay + owed(p, pay, i, n)],
        'renewal-payment': balances.slice(0, 3).map(renewed),
        'renewal-total-interest': [60 * pay + renewed(balances[0]) * (n - 60) - p],
      },
    ];
  },
  'accelerated mortgage'(p, r, t) {
    const monthly = cents(p / annuity(canadian(r), 12 * t));
    const [pay, i] = [cents(monthly / 2), canadian(r, 26)];
    const n = countFor(p, pay, i);
    return [
      `mortgage?principal=${p}&years=${t}&schedule=accelerated-biweekly`,
      {
        'term-balance': [owed(p, pay, i, 130)],
        'payoff-years': [n / 26],
        'interest-saved': [monthly * 12 * t - pay * n],
      },
    ];
  },
  'mortgage plan'(p, r, t) {
    const i = canadian(r);
    const pay = Math.ceil(p / annuity(i, 12 * t)) + 7;
    const n = countFor(p, pay, i);
    const last = pay + owed(p, pay, i, Math.ceil(n));
    return [
      `mortgage-plan?principal=${p}&payment=${pay}`,
      {
        owed: [owed(p, pay, i, 60)],
        'interest-so-far': [owed(p, pay, i, 60) + 60 * pay - p],
        'last-payment': [last],
        'total-interest': less([pay * n, pay * Math.floor(n) + last], p),
      },
    ];
  },
  payout(p, r, t) {
    const [i, n] = [r / 2, 2 * t];
    const exact = p / annuity(i, n);
    const pay = cents(exact);
    const totals = [pay * n, exact * n, pay * n + owed(p, pay, i, n)];
    return [
      `payout?principal=${p}&years=${t}`,
      {
        answer: [p / six(annuity(i, n)), (p * i) / (1 - six((1 + i) ** -n))],
        'last-payment': [pay + owed(p, pay, i, n)],
        'total-paid': totals,
        'total-interest': less(totals, p),
      },
    ];
  },
  'monthly savings'(p, r, t) {
    const [i, n] = [r / 12, 12 * t];
    const balances = [ledger(p, i, n, 200), owed(p, -200, six(i), n)];
    return [
      `calculator?principal=${p}&years=${t}&frequency=12&deposits=12&deposit=200`,
      { answer: balances, interest: less(balances, p + 200 * n) },
    ];
  },
  frequency: (p, r, t) => [
    `frequency?principal=${p}&years=${t}`,
    {
      'annual-interest': less([ledger(p, r, t), p * six((1 + r) ** t)], p),
      'quarterly-interest': [ledger(p, r / 4, 4 * t) - p],
      'continuous-interest': less([p * 2.71828 ** (r * t), p * six(Math.exp(r * t))], p),
      'monthly-gain': [ledger(p, r / 12, 12 * t) - ledger(p, r / 4, 4 * t)],
    },
  ],
  'bond value'(p, r, t) {
    const [coupons, repaid] = [p * 0.025 * six(annuity(r / 2, 2 * t)), p * six((1 + r / 2) ** (-2 * t))];
    return [
      `bond-value?face=${p}&years=${t}`,
      { answer: [coupons + repaid], 'coupons-value': [coupons], 'repaid-value': [repaid] },
      'yield',
    ];
  },
  bond: (p, r, t) => [
    `bond?face=${p}&years=${t}`,
    { 'reinvestment-gain': [ledger(0, r / 2, 2 * t, p * 0.025) - p * 0.05 * t] },
    'reinvest',
  ],
  accounts: (p, r, t) => [
    `accounts?income=${p}&years=${t}`,
    { 'tax-free-balance': [ledger(p * 0.76, r / 2, 2 * t), p * 0.76 * six((1 + r / 2) ** (2 * t))] },
  ],
  'tax drag': (p, r, t) => [
    `tax-drag?principal=${p}&years=${t}`,
    { 'deferred-balance': [p + 0.78 * (ledger(p, r / 2, 2 * t) - p)] },
  ],
};

test.each(Object.entries(METHODS))('every standard method is right in %s', (_, methods) => {
  const terms = [
    fc.integer({ min: 150, max: 900 }),
    fc.integer({ min: 200, max: 900 }),
    fc.constantFrom(15, 20, 25),
  ];
  fc.assert(
    fc.property(...terms, (thousands, points, years) => {
      const [link, results, rate = 'rate'] = methods(thousands * 1000, points / 10_000, years);
      for (const [result, figures] of Object.entries(results)) {
        const ask = `${link.replace('?', `/${result}?`)}&${rate}=${points / 100}`;
        const question = askedOf(ask);
        for (const figure of figures.map((each) => cents(each).toFixed(2)))
          expect(isAccepted(mark(question, figure)), `${figure} for ${ask}`).toBe(true);
        expect(mark(question, (figures[0] * 1.02 + 30).toFixed(2)).outcome, ask).toBe('wrong');
      }
    }),
    sweptRuns(20),
  );
});
