import { grow, miscounted, series } from '../../support/solving';

// Results and their slips in floats, for practice and for the examples' own tests.

const coupons = (c, y, t) => (50 * c * series(y, t)) / grow(y, t);
export const priceOf = (c, y, t) => coupons(c, y, t) + 100 / grow(y, t);

export const price = ({ rates: [c, y], years: [t] }) => ({
  answer: priceOf(c, y, t),
  'coupon-not-halved': priceOf(2 * c, y, t),
  'rate-not-halved': priceOf(c, 2 * y, t),
  'periods-not-doubled': priceOf(c, y, t / 2),
  'compounded-yearly': priceOf(2 * c, 2 * y, t / 2),
  'rates-swapped': priceOf(y, c, t),
  'face-left-out': coupons(c, y, t),
  ...miscounted(t, 2, (time) => priceOf(c, y, time)),
});

export const taxEquivalent = ({ rates: [r, tax] }) => ({
  answer: r / (1 - tax),
  'taxed-again': r * (1 - tax),
  'marked-up': r * (1 + tax),
  'divided-by-tax': r / tax,
});
