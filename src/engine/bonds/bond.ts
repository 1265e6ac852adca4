import { type Answer, noAnswer } from '../basics/answer';
import { type CalendarDate, daysInMonth } from '../dates/calendar';
import { addMonths, daysBetween, isMonthEnd, monthsBetween } from '../dates/dates';
import { type Basis, DAY_COUNTS } from '../dates/day-count';
import { Decimal, roundHalfUp } from '../basics/decimal';

export type Convention = 'treasury' | 'street';

export interface PriceConvention {
  source: string;
  /** Whether the time to the next coupon is discounted by 1 + wh rather than (1 + h)^w. */
  usesSimpleInterest(couponsLeft: number): boolean;
  /** Places to which accrued interest is rounded before it is subtracted. */
  accruedPlaces?: number;
}

export const CONVENTIONS: Record<Convention, PriceConvention> = {
  treasury: { source: '31 CFR 356, Appendix B', usesSimpleInterest: () => true, accruedPlaces: 6 },
  street: {
    source: 'the spreadsheet function PRICE',
    usesSimpleInterest: (couponsLeft) => couponsLeft === 1,
  },
};

export interface BondTerms {
  /** The yearly coupon rate. */
  coupon: Decimal;
  settlement: CalendarDate;
  maturity: CalendarDate;
  convention: Convention;
  basis: Basis;
}

/** All that is known before a yield is chosen. Amounts are per 100 of face value. */
export interface SettledBond extends BondTerms {
  previousCoupon: CalendarDate;
  nextCoupon: CalendarDate;
  couponsLeft: number;
  daysGone: number;
  periodDays: number;
  /** g. Under 30/360 it can reach 1 a day before the coupon, but never passes it. */
  shareGone: Decimal;
  /** w = 1 - g. */
  shareLeft: Decimal;
  couponPayment: Decimal;
  accrued: Decimal;
  usesSimpleInterest: boolean;
}

export type SettlementFailure = 'matured' | 'over-100-years';

/** Counted from maturity itself each time, so that a short February does not pull earlier dates forward. */
export function couponDate(maturity: CalendarDate, halfYearsBefore: number): CalendarDate {
  const month = addMonths(maturity, -6 * halfYearsBefore);
  return { ...month, day: Math.min(isMonthEnd(maturity) ? 31 : maturity.day, daysInMonth(month)) };
}

/** Places the settlement date among the coupons. A coupon paid that very day goes to the seller. */
export function settleBond(terms: BondTerms): Answer<SettledBond, SettlementFailure> {
  const { settlement, maturity } = terms;
  if (daysBetween(settlement, maturity) <= 0) return noAnswer('matured');
  let couponsLeft = Math.floor(monthsBetween(settlement, maturity) / 6);
  if (daysBetween(settlement, couponDate(maturity, couponsLeft)) > 0) couponsLeft += 1;
  if (couponsLeft > 200) return noAnswer('over-100-years');

  const previousCoupon = couponDate(maturity, couponsLeft);
  const nextCoupon = couponDate(maturity, couponsLeft - 1);
  const dayCount = DAY_COUNTS[terms.basis];
  const daysGone = dayCount.days(previousCoupon, settlement);
  const periodDays = dayCount.periodDays(previousCoupon, nextCoupon);
  const { usesSimpleInterest, accruedPlaces } = CONVENTIONS[terms.convention];
  const couponPayment = terms.coupon.times(50);
  const accrued = couponPayment.times(daysGone).div(periodDays);
  return {
    ...terms,
    ok: true,
    previousCoupon,
    nextCoupon,
    couponsLeft,
    daysGone,
    periodDays,
    shareGone: new Decimal(daysGone).div(periodDays),
    shareLeft: new Decimal(periodDays - daysGone).div(periodDays),
    couponPayment,
    accrued: accruedPlaces ? roundHalfUp(accrued, accruedPlaces) : accrued,
    usesSimpleInterest: usesSimpleInterest(couponsLeft),
  };
}
