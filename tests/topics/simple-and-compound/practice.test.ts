import topic from '../../../src/topics/simple-and-compound/practice/questions';
import { checkTopic } from '../../support/check-topic';
import { balance, grow, growth, miscounted, through } from '../../support/solving';

const firstYear = (words) => balance({ ...words, years: [1] });

checkTopic(topic, {
  simple: ({ money: [p], rates: [r], years: [t] }) => ({
    answer: p + p * r * t,
    'interest-for-balance': p * r * t,
    'one-year': p + p * r,
    'compounded-1': p * grow(r, t, 1),
    'compounded-2': p * grow(r, t),
    'percent-twice': p + (p * r * t) / 100,
    ...miscounted(t, 1, (time) => p + p * r * time),
  }),
  'first-year': firstYear,
  compound: balance,
  gap: ({ money: [p], rates: [r], years: [t] }) => ({
    ...through(growth(p, r, t), (grown) => grown - p - p * r * t),
    'all-interest': p * grow(r, t) - p,
    'balance-for-gap': p * grow(r, t),
  }),
  estimate: balance,
  'find-error': firstYear,
  compare: ({ money: [p], rates: [simple, r], years: [t] }) => [p + p * simple * t, p * grow(r, t)],
});
