import topic from '../../../src/topics/equivalent-rates/practice/questions';
import { checkTopic } from '../../support/check-topic';
import { grow } from '../../support/solving';
import { continuous, nominal, periodic } from './solved';

const finer = ({ rates: [r], n }) => nominal(r, 2, n);
const payment = ({ rates: [r], n }) => periodic(r, 2, n);

checkTopic(topic, {
  finer,
  payment,
  coarser: ({ rates: [r], n }) => nominal(r, n, 2),
  continuous: ({ rates: [r] }) => continuous(r, 2),
  estimate: payment,
  'find-error': finer,
  compare: ({ rates: [north, , south] }) => [grow(north, 1) - 1, grow(south, 1, 12) - 1],
});
