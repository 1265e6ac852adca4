import topic from '../../../src/topics/cd-by-hand/practice/questions';
import { checkTopic } from '../../support/check-topic';
import { balance, grow, interest, round } from '../../support/solving';

// The lesson rounds the factor to six places.
const byHand = (p, r, t) => p * round(grow(r, t), 6);

const months = ({ money: [p], rates: [r], months: [m] }) => ({
  ...interest({ money: [p], rates: [r], years: [m / 12], n: 2 }),
  answer: byHand(p, r, m / 12) - p,
  'months-as-periods': p * (1 + r / 2) ** m - p,
});

checkTopic(topic, {
  balance: (words) => ({ ...balance(words), answer: byHand(words.money[0], words.rates[0], words.years[0]) }),
  factor: (words) => balance({ ...words, money: [1] }),
  'short-term': ({ money: [p], rates: [r] }) => ({
    answer: (p * r) / 2,
    'full-year': p * r,
    'two-periods': byHand(p, r, 1) - p,
    'halved-twice': (p * r) / 4,
    'balance-for-interest': p + (p * r) / 2,
  }),
  months,
  estimate: months,
  // A student's working keeps more than six places.
  'find-error': (words) => ({
    ...months(words),
    answer: words.money[0] * (grow(words.rates[0], words.months[0] / 12) - 1),
  }),
  compare: ({ money: [p], rates: [high, low] }) => [(p * high) / 2, p * grow(low, 1) - p],
});
