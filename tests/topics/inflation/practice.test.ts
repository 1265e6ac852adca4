import topic from '../../../src/topics/inflation/practice/questions';
import { checkTopic } from '../../support/check-topic';
import { quickEstimate, real, realBalance, realRate } from './solved';

checkTopic(topic, {
  estimate: quickEstimate,
  'real-rate': realRate,
  'real-balance': realBalance,
  'rough-value': realBalance,
  'find-error': realBalance,
  compare: ({ money: [p], rates: [high, fast, low, slow], years: [t] }) => [
    real(p, high, fast, t),
    real(p, low, slow, t),
  ],
});
