import { grow } from '../../support/solving';

// Each result and its slips in floats, for practice and for the example's own tests.

/** One coupon at a time, with no annuity factor. */
export function couponsWorth(each, r, t) {
  let worth = 0;
  for (let paid = 1; paid <= 2 * t; paid++) worth += each / (1 + r / 2) ** paid;
  return worth;
}

export function price({ text, money: [face], rates: [c, r], years: [t] }) {
  const each = (face * c) / 2;
  const repaid = (face * (text.match(/at (\d+) per 100/)?.[1] ?? 100)) / 100;
  const worth = (rate, years) => couponsWorth(each, rate, years) + repaid / grow(rate, years);
  const coupons = couponsWorth(each, r, t);
  return {
    answer: worth(r, t),
    'coupon-not-halved': worth(r, t) + coupons,
    'rate-not-halved': worth(2 * r, t),
    'periods-not-doubled': worth(r, t / 2),
    'coupon-rate-discounts': worth(c, t),
    'repayment-not-discounted': coupons + repaid,
    'repayment-left-out': coupons,
    'coupons-left-out': repaid / grow(r, t),
    'repaid-at-par': coupons + face / grow(r, t),
  };
}

export const strip = ({ money: [face], rates: [r], years: [t] }) => ({
  answer: face / grow(r, t),
  'rate-not-halved': face / grow(2 * r, t),
  'periods-not-doubled': face / grow(r, t / 2),
  'compounded-yearly': face / (1 + r) ** t,
  grown: face * grow(r, t),
});

export const stripYield = ({ money: [cost, face], years: [t] }) => ({
  answer: 2 * ((face / cost) ** (0.5 / t) - 1),
  'one-period': (face / cost) ** (0.5 / t) - 1,
  'compounded-yearly': (face / cost) ** (1 / t) - 1,
  'simple-interest': (face / cost - 1) / t,
});
