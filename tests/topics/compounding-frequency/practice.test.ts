import topic from '../../../src/topics/compounding-frequency/practice/questions';
import { checkTopic } from '../../support/check-topic';
import { balance, grow, growth, interest, miscounted, through } from '../../support/solving';

const gain = ({ money: [p], rates: [r], years: [t] }) => ({
  ...through(growth(p, r, t), (grown) => grown - p * grow(r, t, 1)),
  'annual-as-simple': p * (grow(r, t) - 1 - r * t),
  'balance-for-gap': p * grow(r, t),
});

const PERIODS = { annual: 1, semiannual: 2, quarterly: 4, monthly: 12, daily: 365 };

checkTopic(topic, {
  balance,
  interest,
  gain,
  ceiling: ({ money: [p], rates: [r], years: [t] }) => ({
    answer: p * Math.exp(r * t),
    ...Object.fromEntries(
      Object.entries(PERIODS).map(([name, n]) => [`compounded-${name}`, p * grow(r, t, n)]),
    ),
    'years-left-out': p * Math.exp(r),
    'interest-for-balance': p * Math.expm1(r * t),
    ...miscounted(t, 1, (time) => p * Math.exp(r * time)),
  }),
  estimate: gain,
  'find-error': balance,
  compare: ({ text, money, rates: [r], years: [t] }) =>
    [...text.matchAll(/from (\w+) to (\w+)/g)].map(
      ([, from, to], side) => money[side] * (grow(r, t, PERIODS[to]) - grow(r, t, PERIODS[from])),
    ),
});
