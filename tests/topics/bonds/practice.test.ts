import topic from '../../../src/topics/bonds/practice/questions';
import { checkTopic } from '../../support/check-topic';
import { grow } from '../../support/solving';
import { cash, payment, reinvested, total } from './solvers';

checkTopic(topic, {
  payment,
  cash,
  reinvested,
  estimate: cash,
  'find-error': reinvested,
  compare: ({ money: [f], rates: [c, r], years: [t] }) => [total(f, c, r, t), f * grow(c, t)],
});
