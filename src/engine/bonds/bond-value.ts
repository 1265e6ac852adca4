import type { Answer } from '../basics/answer';
import { type Decimal, ZERO } from '../basics/decimal';
import { SEMIANNUAL } from '../growth/growth';
import { type FoundRate, type SearchFailure, searchRate } from '../basics/rate-search';
import { type Factors, factorsOf, presentSeries, solveAmount } from '../time-value/time-value';

/** A bond on a coupon date, in money. Nothing here is rounded, so 4.125% of $1,000 pays $20.625. */
export interface WholeBond {
  couponPayment: Decimal;
  /** What is repaid at the end. */
  repaid: Decimal;
  years: Decimal;
}

export interface BondValue {
  factors: Factors;
  couponsValue: Decimal;
  repaidValue: Decimal;
  price: Decimal;
}

/** `redemption` is per 100 of face value. */
export function wholeBond(
  face: Decimal,
  couponRate: Decimal,
  redemption: Decimal,
  years: Decimal,
): WholeBond {
  return {
    couponPayment: face.times(couponRate).div(SEMIANNUAL),
    repaid: face.times(redemption).div(100),
    years,
  };
}

export function bondValue({ couponPayment, repaid, years }: WholeBond, rate: Decimal): BondValue {
  const factors = factorsOf({ rate, frequency: SEMIANNUAL, years, perYear: SEMIANNUAL, timing: 'end' });
  const amounts = { present: ZERO, payment: couponPayment, future: repaid };
  return {
    factors,
    couponsValue: couponPayment.times(presentSeries(factors)),
    repaidValue: repaid.div(factors.growth),
    price: solveAmount('present', amounts, factors).neg(),
  };
}

export function yieldOfPrice(bond: WholeBond, price: Decimal): Answer<FoundRate, SearchFailure> {
  return searchRate((rate) => bondValue(bond, rate).price, price);
}

/**
 * The effective-interest carrying value after some coupons, unrounded. It is the price with that much time left,
 * because a ledger that rounded each period's interest would drift without limit over a long bond.
 */
export function carryingValue(bond: WholeBond, rate: Decimal, coupons: number): Decimal {
  return bondValue({ ...bond, years: bond.years.minus(coupons / SEMIANNUAL) }, rate).price;
}
