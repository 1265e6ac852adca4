import { couponDate, type SettledBond } from './bond';
import type { BondPrice } from './bond-price';
import type { CalendarDate } from '../dates/calendar';
import { type Decimal, ONE, ZERO } from '../basics/decimal';

/** Per 100 of face value, unrounded. The present values add up to the full price. */
export interface BondPayment {
  date: CalendarDate;
  /** From settlement, counting each whole coupon period as half a year. */
  years: Decimal;
  amount: Decimal;
  discountFactor: Decimal;
  presentValue: Decimal;
}

export interface BondDuration {
  /** The average wait for the payments in years, weighted by present value. */
  macaulay: Decimal;
  /** The share of the full price lost per unit rise in yield. */
  modified: Decimal;
  /** Macaulay/(1 + h), as in spreadsheet MDURATION. It is `modified` unless a part period earns simple interest. */
  textbook: Decimal;
}

export function bondPayments(bond: SettledBond, price: BondPrice): BondPayment[] {
  const perPeriod = ONE.div(price.halfYield.plus(1));
  const payments: BondPayment[] = [];
  let discountFactor = ONE.div(price.partPeriodGrowth);
  let years = bond.shareLeft.div(2);
  for (let later = bond.couponsLeft - 1; later >= 0; later--) {
    const amount = later === 0 ? bond.couponPayment.plus(100) : bond.couponPayment;
    const presentValue = amount.times(discountFactor);
    payments.push({ date: couponDate(bond.maturity, later), years, amount, discountFactor, presentValue });
    discountFactor = discountFactor.times(perPeriod);
    years = years.plus(0.5);
  }
  return payments;
}

export function bondDuration(
  bond: SettledBond,
  price: BondPrice,
  payments: BondPayment[] = bondPayments(bond, price),
): BondDuration {
  const weighted = payments.reduce(
    (sum, { years, presentValue }) => sum.plus(years.times(presentValue)),
    ZERO,
  );
  const macaulay = weighted.div(price.full);
  // The textbook Macaulay/(1 + h) assumes compounding throughout. A part period at simple interest has its own slope.
  const simpleYears = bond.usesSimpleInterest ? bond.shareLeft.div(2) : ZERO;
  const compounded = macaulay.minus(simpleYears).div(price.halfYield.plus(1));
  return {
    macaulay,
    modified: compounded.plus(simpleYears.div(price.partPeriodGrowth)),
    textbook: macaulay.div(price.halfYield.plus(1)),
  };
}
