import type { SettledBond } from '../../../engine/bonds/bond';
import type { Decimal } from '../../../engine/basics/decimal';
import { ACCRUED, nextCouponValue } from './price-sheet';

const BASIS_CODES = { actual: 1, '30-360': 0 };

/** A call of PRICE or YIELD, given the other of the two. */
export function builtIn(name: 'PRICE' | 'YIELD', given: string, { basis }: SettledBond): string {
  return `${name}(settlement, maturity, coupon, ${given}, 100, 2, ${BASIS_CODES[basis]})`;
}

export const ARGUMENTS_NOTE =
  'The last three arguments are the repayment per 100, the coupons a year, and the day count: 1 for actual days, 0 for 30/360.';

/** Why the built-in function cannot be trusted with this bond even by the street rule, if it cannot. */
export function builtInFault(name: string, { couponsLeft }: SettledBond, rate: Decimal): string | undefined {
  if (rate.lt(0)) return `Many spreadsheets refuse a negative yield in ${name}.`;
  return couponsLeft === 1 ? `Spreadsheets disagree on ${name} when one coupon is left.` : undefined;
}

export const NO_TREASURY_FUNCTION = 'No built-in function follows the Treasury’s rule.';

/** The clean price by the bond's own convention, with the days and coupons already counted. */
export function cleanByArithmetic({
  usesSimpleInterest,
  convention,
  periodDays,
  daysGone,
}: SettledBond): string {
  const left = `${periodDays - daysGone}/${periodDays}`;
  const growth = usesSimpleInterest ? `(1+${left}*yield/2)` : `(1+yield/2)^(${left})`;
  return `${nextCouponValue('yield')}/${growth}-${convention === 'treasury' ? `ROUND(${ACCRUED}, 6)` : ACCRUED}`;
}
