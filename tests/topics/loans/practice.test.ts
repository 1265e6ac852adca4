import topic from '../../../src/topics/loans/practice/questions';
import { checkTopic } from '../../support/check-topic';
import { balance, grow, interest } from '../../support/solving';

const deferred = ({ money: [p], rates: [r], years: [t] }) => ({
  ...balance({ money: [p], rates: [r], years: [t + 0.5], n: 2 }),
  'grace-left-out': p * grow(r, t),
});

checkTopic(topic, {
  owed: balance,
  cost: interest,
  deferred,
  estimate: balance,
  'find-error': deferred,
  compare: ({ money: [p], rates: [high, low], years: [short, long] }) => [
    p * grow(high, short),
    p * grow(low, long),
  ],
});
