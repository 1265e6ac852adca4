import { annuityFactor } from '../time-value/annuity';
import type { SettledBond } from './bond';
import { Decimal, roundHalfUp, toCents } from '../basics/decimal';
import { rationalPower } from '../basics/power';

export interface PriceParts {
  clean: Decimal;
  accrued: Decimal;
  full: Decimal;
}

/** Per 100 of face value, unrounded. */
export interface BondPrice extends PriceParts {
  /** h. */
  halfYield: Decimal;
  /** The coupons' and the face value's worth on the next coupon date, and their sum, V. */
  couponsValue: Decimal;
  faceValue: Decimal;
  nextCouponValue: Decimal;
  /** What V is divided by to bring it back to settlement: 1 + wh or (1 + h)^w. */
  partPeriodGrowth: Decimal;
}

/** In closed form, so that a 100-year bond costs little more to price than a 2-year note. */
export function bondPrice(bond: SettledBond, yieldRate: Decimal): BondPrice {
  const { couponsLeft, periodDays, accrued } = bond;
  const halfYield = yieldRate.div(2);
  const base = halfYield.plus(1);
  const toMaturity = base.pow(couponsLeft - 1);
  const coupons = annuityFactor(halfYield, new Decimal(couponsLeft), toMaturity.times(base));
  const couponsValue = bond.couponPayment.times(coupons).div(toMaturity);
  const faceValue = new Decimal(100).div(toMaturity);
  const nextCouponValue = couponsValue.plus(faceValue);
  const partPeriodGrowth = bond.usesSimpleInterest
    ? bond.shareLeft.times(halfYield).plus(1)
    : rationalPower(base, periodDays - bond.daysGone, periodDays);
  const full = nextCouponValue.div(partPeriodGrowth);
  const clean = full.minus(accrued);
  return { halfYield, couponsValue, faceValue, nextCouponValue, partPeriodGrowth, full, accrued, clean };
}

/** The price per 100 as printed: six places, with the full price the sum of the other two. */
export function quotedPrice(price: PriceParts): PriceParts {
  const clean = roundHalfUp(price.clean, 6);
  const accrued = roundHalfUp(price.accrued, 6);
  return { clean, accrued, full: clean.plus(accrued) };
}

/** What `face` dollars of the bond cost, to the cent. A `quote` in 32nds can have more than six places. */
export function bondCost(
  price: PriceParts,
  face: Decimal,
  quote: Decimal = quotedPrice(price).clean,
): PriceParts {
  const clean = toCents(quote.times(face).div(100));
  const accrued = toCents(quotedPrice(price).accrued.times(face).div(100));
  return { clean, accrued, full: clean.plus(accrued) };
}
