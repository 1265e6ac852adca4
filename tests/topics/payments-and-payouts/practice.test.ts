import topic from '../../../src/topics/payments-and-payouts/practice/questions';
import { checkTopic } from '../../support/check-topic';
import { deferred, due, fund, payment, perpetuity, stacked } from './annuities';

checkTopic(topic, {
  payment,
  fund,
  due,
  deferred,
  perpetuity,
  estimate: fund,
  'find-error': payment,
  compare: ({ money, rates: [r], years }) => money.map((m, side) => m * stacked(r / 2, 2 * years[side])),
});
