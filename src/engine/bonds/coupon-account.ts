import { annuityFactor } from '../time-value/annuity';
import { type Decimal, toCents } from '../basics/decimal';
import { growthFactor, periodCount, SEMIANNUAL } from '../growth/growth';

/** One half-year's coupon. It is paid in cash, so it is whole cents. */
export function couponPayment(face: Decimal, couponRate: Decimal): Decimal {
  return toCents(face.times(couponRate).div(SEMIANNUAL));
}

/** What a dollar at the end of every half-year grows to, at a yearly rate compounded semiannually. */
export function reinvestmentFactor(rate: Decimal, years: Decimal): Decimal {
  const growth = growthFactor(rate, SEMIANNUAL, years);
  return annuityFactor(rate.div(SEMIANNUAL), periodCount(years, SEMIANNUAL), growth);
}

/** The coupons so far with the interest they have earned, to the cent. */
export function couponAccount(payment: Decimal, rate: Decimal, years: Decimal): Decimal {
  return toCents(payment.times(reinvestmentFactor(rate, years)));
}
