import topic from '../../../src/topics/equivalent-rates/practice/questions';
import { checkTopic } from '../../support/check-topic';
import { grow } from '../../support/solving';

/** The rate for one of `m` periods, rightly and by each slip. */
const perPeriod = (r, n, m) => ({
  answer: grow(r, 1 / m, n) - 1,
  'rate-divided': r / m,
  'apy-divided': (grow(r, 1, n) - 1) / m,
  'rate-as-apy': (1 + r) ** (1 / m) - 1,
});

const nominal = (r, n, m) => ({
  ...Object.fromEntries(Object.entries(perPeriod(r, n, m)).map(([id, rate]) => [id, rate * m])),
  'one-period': grow(r, 1 / m, n) - 1,
});

const finer = ({ rates: [r], n }) => nominal(r, 2, n);

const payment = ({ rates: [r], n }) => ({
  ...perPeriod(r, 2, n),
  'nominal-for-period': nominal(r, 2, n).answer,
  'old-period': r / 2,
});

checkTopic(topic, {
  finer,
  payment,
  coarser: ({ rates: [r], n }) => nominal(r, n, 2),
  continuous: ({ rates: [r] }) => ({
    answer: 2 * Math.log(1 + r / 2),
    'rate-kept': r,
    'rate-as-apy': Math.log(1 + r),
    'apy-given': grow(r, 1) - 1,
  }),
  estimate: payment,
  'find-error': finer,
  compare: ({ rates: [north, , south] }) => [grow(north, 1) - 1, grow(south, 1, 12) - 1],
});
