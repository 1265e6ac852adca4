import topic from '../../../src/topics/saving-toward-a-goal/practice/questions';
import { checkTopic } from '../../support/check-topic';
import {
  deposits,
  frequencies,
  grow,
  growth,
  miscounted,
  nominalOf,
  series,
  through,
} from '../../support/solving';

const lumpSum = ({ money: [goal], rates: [r], years: [t] }) => ({
  ...through(growth(1, r, t), (factor) => goal / factor),
  multiplied: goal * grow(r, t),
});

const depositNeeded = ({ money: [goal, p], rates: [r], years: [t] }) => ({
  ...deposits(p, r, t, (start, each) => (goal - start) / each),
  'principal-left-out': goal / series(r, t),
  'principal-not-grown': (goal - p) / series(r, t),
});

checkTopic(topic, {
  deposits: ({ money: [d], rates: [r], years: [t] }) => ({
    ...deposits(0, r, t, (_, each) => d * each),
    'lump-sum': 2 * t * d * grow(r, t),
  }),
  'lump-sum': lumpSum,
  doubling({ rates: [r] }) {
    const yearsAt = (n) => Math.LN2 / Math.log(grow(r, 1, n));
    return {
      answer: yearsAt(2),
      'rule-of-72': 0.72 / r,
      'periods-for-years': 2 * yearsAt(2),
      'compounded-yearly': yearsAt(1),
      'simple-interest': 1 / r,
      ...frequencies(yearsAt),
    };
  },
  'rate-needed'({ money: [p, goal], years: [t] }) {
    const rateFor = (n, time = t) => nominalOf((goal / p) ** (1 / time) - 1, n);
    return {
      answer: rateFor(2),
      'one-period': rateFor(2) / 2,
      'compounded-yearly': rateFor(1),
      'simple-interest': (goal - p) / p / t,
      ...frequencies(rateFor),
      ...miscounted(t, 2, (time) => rateFor(2, time)),
    };
  },
  'deposit-needed': depositNeeded,
  estimate: lumpSum,
  'find-error': depositNeeded,
  compare: ({ money: [small, large], rates: [r], years: [long, short] }) => [
    small * series(r, long),
    large * series(r, short),
  ],
});
