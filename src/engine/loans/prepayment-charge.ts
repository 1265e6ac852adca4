import { Decimal, toCents } from '../basics/decimal';

// The two estimates that Canadian lenders publish for breaking a closed, fixed-rate mortgage. Both are simple interest.

export interface BrokenMortgage {
  principal: Decimal;
  rate: Decimal;
  /** The lender's rate today, for a term as long as the one left. */
  comparison: Decimal;
  /** Left in the term. */
  months: Decimal;
}

export interface PrepaymentCharge {
  threeMonths: Decimal;
  differential: Decimal;
  charge: Decimal;
}

export function prepaymentCharge({ principal, rate, comparison, months }: BrokenMortgage): PrepaymentCharge {
  const threeMonths = toCents(principal.times(rate).div(4));
  const differential = toCents(
    principal
      .times(Decimal.max(rate.minus(comparison), 0))
      .times(months)
      .div(12),
  );
  return { threeMonths, differential, charge: Decimal.max(threeMonths, differential) };
}

/** The comparison rate at which the two estimates are equal. Below it, the differential is the greater. */
export function crossingRate({ rate, months }: BrokenMortgage): Decimal | undefined {
  return rate.gt(0) && months.gte(3) ? rate.minus(rate.times(3).div(months)) : undefined;
}

/** The months left at which they are equal. With more, the differential is the greater. */
export function crossingMonths({ rate, comparison }: BrokenMortgage): Decimal | undefined {
  return rate.gt(0) && rate.gt(comparison) ? rate.times(3).div(rate.minus(comparison)) : undefined;
}
