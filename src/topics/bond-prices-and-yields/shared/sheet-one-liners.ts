import type { Decimal } from '../../../engine/basics/decimal';
import type { SettledBond } from '../../../engine/bonds/bond';
import type { Figure } from '../../../kit/example/figure';
import type { OneLiner, Sheet } from '../../../kit/sheets/sheet';
import { ACCRUED, nextCouponValue } from './price-sheet';

const BASIS_CODES = { actual: 1, '30-360': 0 };

/** PRICE or YIELD, as it stands for one bond. */
interface BuiltIn<Result extends string> {
  name: 'PRICE' | 'YIELD';
  gives: Result;
  /** The yield that it takes or finds. */
  rate: Decimal;
  /** What it gives, as it follows the street rule. Absent if that rule has no answer. */
  street: { label: string; value: Figure } | undefined;
  /** Says what the arithmetic does in its place. */
  instead: string;
}

/** Why the built-in function cannot be trusted with this bond even by the street rule, if it cannot. */
function faultOf(name: string, { couponsLeft }: SettledBond, rate: Decimal): string | undefined {
  if (rate.lt(0)) return `Many spreadsheets refuse a negative yield in ${name}.`;
  return couponsLeft === 1 ? `Spreadsheets disagree on ${name} when one coupon is left.` : undefined;
}

/** The clean price by the bond's own convention, with the days and coupons already counted. */
function cleanByArithmetic(bond: SettledBond): string {
  const left = `${bond.periodDays - bond.daysGone}/${bond.periodDays}`;
  const growth = bond.usesSimpleInterest ? `(1+${left}*yield/2)` : `(1+yield/2)^(${left})`;
  return `${nextCouponValue('yield')}/${growth}-${bond.convention === 'treasury' ? `ROUND(${ACCRUED}, 6)` : ACCRUED}`;
}

/** The built-in function where it can be trusted, and arithmetic where it cannot or the rule is the Treasury's. */
export function copyable<Result extends string>(
  bond: SettledBond,
  { name, gives, rate, street, instead }: BuiltIn<Result>,
): Pick<Sheet<Result | 'clean'>, 'oneLiners' | 'note'> {
  const isPrice = name === 'PRICE';
  const call = `${name}(settlement, maturity, coupon, ${isPrice ? 'yield' : 'price'}, 100, 2, ${BASIS_CODES[bond.basis]})`;
  const aboutCall = `${name} follows the street rule. The last three arguments are the repayment per 100, the coupons a year, and the day count: 1 for actual days, 0 for 30/360.`;
  const fault = faultOf(name, bond, rate);
  if (bond.convention === 'street' && !fault) return { oneLiners: [[gives, call]], note: aboutCall };

  const arithmetic: OneLiner<'clean'> = ['clean', cleanByArithmetic(bond)];
  const note = `${bond.convention === 'street' ? fault : 'No built-in function follows the Treasury’s rule.'} ${instead}`;
  if (fault || !street) return { oneLiners: [arithmetic], note };
  return {
    oneLiners: isPrice ? [arithmetic, [street, call]] : [[street, call], arithmetic],
    note: `${note} ${aboutCall}`,
  };
}
