import topic from '../../../src/topics/bond-prices-and-yields/practice/questions';
import { checkTopic } from '../../support/check-topic';
import { cents, round } from '../../support/solving';
import { price, priceOf, taxEquivalent } from './solvers';

function accrued({ money: [f], rates: [c], numbers }) {
  const [gone, days] = numbers.slice(-4);
  return {
    answer: (((f * c) / 2) * gone) / days,
    'coupon-not-halved': 2 * cents((f / 100) * round((50 * c * gone) / days, 6)),
    'days-left': ((f * c) / 2) * (1 - gone / days),
    'year-of-365': (f * c * gone) / 365,
    'per-100': (50 * c * gone) / days,
  };
}

checkTopic(topic, {
  price,
  accrued,
  'tax-equivalent': taxEquivalent,
  estimate: price,
  'find-error': accrued,
  compare: ({ rates: [c, y], years }) => years.map((t) => priceOf(c, y, t)),
});
