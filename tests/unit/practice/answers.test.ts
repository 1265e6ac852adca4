import { describe, expect, test } from 'vitest';
import { topics } from '../../../src/practice/catalog';
import { questionAt } from '../../../src/practice/generate/generate';

// A second solver, which sees only what a learner sees: the words of the question. It shares no code with the
// site, and floats are close enough to catch a question that says one thing and is marked on another.

function read(text) {
  const all = (pattern) =>
    [...text.matchAll(pattern)].map(([, digits]) => Number(digits.replaceAll(',', '').replace('−', '-')));
  const has = (pattern) => pattern.test(text);
  return {
    money: all(/\$([\d,]*\d)/g),
    rates: all(/(−?[\d.]+)%/g).map((percent) => percent / 100),
    years: all(/([\d.]+)[ -]years?\b/g),
    months: all(/(\d+) months/g),
    numbers: all(/(?<![B\d.])(\d+(?:\.\d+)?)/g),
    n: has(/quarter/) ? 4 : has(/every month|compounded monthly/) ? 12 : 2,
  };
}

const grow = (r, t, n = 2) => (1 + r / n) ** (n * t);
const series = (r, t) => (grow(r, t) - 1) / (r / 2);
const cents = (amount) => Math.round(amount * 100 + 1e-7) / 100;
const monthly = (r) => (1 + r / 2) ** (1 / 6) - 1;
const payment = (p, r, t) => (p * monthly(r)) / (1 - (1 + monthly(r)) ** (-12 * t));
const balance = ({ money: [p], rates: [r], years: [t], n }) => p * grow(r, t, n);
const interest = (question) => balance(question) - question.money[0];
const apy = ({ rates: [r], n }) => grow(r, 1, n) - 1;
const sixPlaces = (factor) => Number(factor.toFixed(6));

const SOLVERS = {
  'simple-and-compound': {
    simple: ({ money: [p], rates: [r], years: [t] }) => p * (1 + r * t),
    'first-year': ({ money: [p], rates: [r] }) => p * grow(r, 1),
    compound: balance,
    gap: ({ money: [p], rates: [r], years: [t] }) => p * (grow(r, t) - 1 - r * t),
  },
  'the-formula': {
    balance,
    interest,
    'other-frequency': balance,
    birthday: ({ money: [p], rates: [r], numbers: [age] }) => p * grow(r, 18 - age),
  },
  'compounding-frequency': {
    balance,
    interest,
    gain: ({ money: [p], rates: [r], years: [t] }) => p * (grow(r, t) - grow(r, t, 1)),
    ceiling: ({ money: [p], rates: [r], years: [t] }) => p * Math.exp(r * t),
  },
  'cd-by-hand': {
    balance: ({ money: [p], rates: [r], years: [t] }) => p * sixPlaces(grow(r, t)),
    factor: ({ rates: [r], years: [t] }) => grow(r, t),
    'short-term': ({ money: [p], rates: [r] }) => (p * r) / 2,
    months: ({ money: [p], rates: [r], months: [m] }) => p * (sixPlaces(grow(r, m / 12)) - 1),
  },
  'apr-and-apy': {
    apy,
    nominal: ({ rates: [y], n }) => n * ((1 + y) ** (1 / n) - 1),
    card: apy,
    offers: ({ money: [p], rates: [a, b], years: [t] }) => p * Math.abs(grow(a, t) - grow(b, t, 12)),
  },
  bonds: {
    payment: ({ money: [f], rates: [c] }) => (f * c) / 2,
    cash: ({ money: [f], rates: [c], years: [t] }) => f * (1 + c * t),
    reinvested: ({ money: [f], rates: [c, r], years: [t] }) => f + ((f * c) / 2) * series(r, t),
  },
  'canadian-mortgages': {
    'period-rate': ({ rates: [r] }) => monthly(r),
    'first-interest': ({ money: [p], rates: [r] }) => p * monthly(r),
    payment: ({ money: [p], rates: [r], years: [, t] }) => payment(p, r, t),
    accelerated: ({ money: [p], rates: [r], years: [t] }) => payment(p, r, t) / 2,
  },
  loans: {
    owed: balance,
    cost: interest,
    deferred: ({ money: [p], rates: [r], years: [t] }) => p * grow(r, t + 0.5),
  },
  spreadsheets: {
    'read-formula': ({ numbers: [p, r, t, n] }) => p * grow(r, t, n),
    effect: ({ numbers: [r, n] }) => grow(r, 1, n) - 1,
    negative: ({ numbers: [r, n, t, , , p] }) => p * grow(r, t, n),
    deposits: ({ money: [p, d], rates: [r], years: [t] }) => p * grow(r, t) + d * series(r, t),
  },
  'tax-drag': {
    'post-tax-rate': ({ rates: [r, tax] }) => r * (1 - tax),
    shortcut: ({ money: [p], rates: [r, tax], years: [t] }) => p * grow(r * (1 - tax), t),
    yearly: ({ money: [p], rates: [r, tax], years: [t] }) => p * (1 + (grow(r, 1) - 1) * (1 - tax)) ** t,
    sheltered: ({ money: [p], rates: [r, , later], years: [t] }) => p * grow(r, t) * (1 - later),
  },
  inflation: {
    estimate: ({ money: [p], rates: [r, i], years: [t] }) => p * grow(r - i, t),
    'real-rate': ({ rates: [r, i] }) => grow(r, 1) / (1 + i) - 1,
    'real-balance': ({ money: [p], rates: [r, i], years: [t] }) => (p * grow(r, t)) / (1 + i) ** t,
  },
  'saving-toward-a-goal': {
    deposits: ({ money: [d], rates: [r], years: [t] }) => d * series(r, t),
    'lump-sum': ({ money: [goal], rates: [r], years: [t] }) => goal / grow(r, t),
    doubling: ({ rates: [r] }) => Math.log(2) / Math.log(grow(r, 1)),
    'rate-needed': ({ money: [p, goal], years: [t] }) => 2 * ((goal / p) ** (1 / (2 * t)) - 1),
    'deposit-needed': ({ money: [goal, p], rates: [r], years: [t] }) =>
      (goal - p * grow(r, t)) / series(r, t),
  },
  'bond-prices-and-yields': {
    price: ({ rates: [c, y], years: [t] }) => (50 * c * series(y, t) + 100) / grow(y, t),
    accrued: ({ money: [f], rates: [c], numbers }) => (((f * c) / 2) * numbers.at(-4)) / numbers.at(-3),
    'tax-equivalent': ({ rates: [r, tax] }) => r / (1 - tax),
  },
  'savings-bonds': {
    composite: ({ rates: [f, i] }) => Math.max(0, cents(100 * (f + 2 * i + f * i)) / 100),
    'nine-months': ({ money: [p], rates: [r] }) => (p / 25) * cents(25 * (1 + r / 2)),
    cashed: ({ money: [p], rates: [a, b], months: [m] }) =>
      (p / 25) * cents(cents(25 * (1 + a / 2)) * (1 + b / 2) ** ((m - 9) / 6)),
  },
};

describe.each(Object.values(topics))('$id', (topic) => {
  test.each(topic.kinds.map(({ id }, index) => [id, index + 1]))(
    '%s can be solved from its words',
    (id, place) => {
      for (let number = 0; number < 8; number += 1) {
        const { text, answer, precision } = questionAt(topic, { edition: 1, number }, place);
        const gap = Math.abs(SOLVERS[topic.id][id](read(text)) - answer.toNumber());
        // A gap between two balances, or half a payment, is rounded twice.
        expect(gap, text).toBeLessThan(precision.kind === 'money' ? 0.0101 : 1e-6);
      }
    },
  );
});
