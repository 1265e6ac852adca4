import { range } from '../../support/ink';
import { grow, series, through } from '../../support/solving';

/** What `count` payments of a dollar are worth today, payment by payment and with no formula. */
export const stacked = (i, count, first = 1) =>
  range(count, (index) => (1 + i) ** -(index + first)).reduce((sum, each) => sum + each, 0);

// Each of these gives an answer and its slips, for half-yearly payments.

export const factors = (r, t) => ({
  answer: stacked(r / 2, 2 * t),
  'rate-not-halved': stacked(r, 2 * t),
  'periods-not-doubled': stacked(r / 2, t),
  'grown-not-shrunk': series(r, t),
  'no-interest': 2 * t,
});

export const payment = ({ money: [p], rates: [r], years: [t] }) => ({
  ...through(factors(r, t), (a) => p / a),
  'whole-loan-grown': (p * grow(r, t)) / (2 * t),
});

export const fund = ({ money: [m], rates: [r], years: [t] }) => through(factors(r, t), (a) => m * a);

export const due = ({ money: [p], rates: [r], years: [t] }) => ({
  ...through(factors(r, t), (a) => p / a / (1 + r / 2)),
  answer: p / stacked(r / 2, 2 * t, 0),
  'no-interest': p / (2 * t),
  'paid-at-end': p / stacked(r / 2, 2 * t),
});

export const deferred = ({ money: [p], rates: [r], years: [wait, t] }) => ({
  ...through(factors(r, t), (a) => (p * grow(r, wait)) / a),
  'wait-ignored': p / stacked(r / 2, 2 * t),
  'wait-too-long': (p * grow(r, wait + 0.5)) / stacked(r / 2, 2 * t),
});

export const perpetuity = ({ money: [m], rates: [r] }) => ({
  answer: m * stacked(r / 2, 4000),
  'rate-not-halved': m / r,
  'paid-at-start': m + (2 * m) / r,
});
