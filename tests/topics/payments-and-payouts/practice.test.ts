import topic from '../../../src/topics/payments-and-payouts/practice/questions';
import { checkTopic } from '../../support/check-topic';
import { grow, series, through } from '../../support/solving';

/** Payment by payment, with no formula. */
const stacked = (i, count) =>
  Array.from({ length: count }, (_, index) => (1 + i) ** -(index + 1)).reduce((sum, each) => sum + each);

const factors = (r, t) => ({
  answer: stacked(r / 2, 2 * t),
  'rate-not-halved': stacked(r, 2 * t),
  'periods-not-doubled': stacked(r / 2, t),
  'grown-not-shrunk': series(r, t),
  'no-interest': 2 * t,
});

const payment = ({ money: [p], rates: [r], years: [t] }) => ({
  ...through(factors(r, t), (a) => p / a),
  'whole-loan-grown': (p * grow(r, t)) / (2 * t),
});

const fund = ({ money: [m], rates: [r], years: [t] }) => through(factors(r, t), (a) => m * a);

checkTopic(topic, {
  payment,
  fund,
  due: ({ money: [p], rates: [r], years: [t] }) => ({
    ...through(factors(r, t), (a) => p / a / (1 + r / 2)),
    answer: p / (1 + stacked(r / 2, 2 * t - 1)),
    'paid-at-end': p / stacked(r / 2, 2 * t),
  }),
  deferred: ({ money: [p], rates: [r], years: [wait, t] }) => ({
    ...through(factors(r, t), (a) => (p * grow(r, wait)) / a),
    'wait-ignored': p / stacked(r / 2, 2 * t),
    'wait-too-long': (p * grow(r, wait + 0.5)) / stacked(r / 2, 2 * t),
  }),
  perpetuity: ({ money: [m], rates: [r] }) => ({
    answer: m * stacked(r / 2, 4000),
    'rate-not-halved': m / r,
    'paid-at-start': m + (2 * m) / r,
  }),
  estimate: fund,
  'find-error': payment,
  compare: ({ money, rates: [r], years }) => money.map((m, side) => m * stacked(r / 2, 2 * years[side])),
});
