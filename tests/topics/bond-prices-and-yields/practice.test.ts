import topic from '../../../src/topics/bond-prices-and-yields/practice/questions';
import { checkTopic } from '../../support/check-topic';
import { cents, grow, miscounted, round, series } from '../../support/solving';

const coupons = (c, y, t) => (50 * c * series(y, t)) / grow(y, t);
const priceOf = (c, y, t) => coupons(c, y, t) + 100 / grow(y, t);

const price = ({ rates: [c, y], years: [t] }) => ({
  answer: priceOf(c, y, t),
  'coupon-not-halved': priceOf(2 * c, y, t),
  'rate-not-halved': priceOf(c, 2 * y, t),
  'periods-not-doubled': priceOf(c, y, t / 2),
  'compounded-yearly': priceOf(2 * c, 2 * y, t / 2),
  'rates-swapped': priceOf(y, c, t),
  'face-left-out': coupons(c, y, t),
  ...miscounted(t, 2, (time) => priceOf(c, y, time)),
});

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
  'tax-equivalent': ({ rates: [r, tax] }) => ({
    answer: r / (1 - tax),
    'taxed-again': r * (1 - tax),
    'marked-up': r * (1 + tax),
    'divided-by-tax': r / tax,
  }),
  estimate: price,
  'find-error': accrued,
  compare: ({ rates: [c, y], years }) => years.map((t) => priceOf(c, y, t)),
});
