import type { Decimal } from '../basics/decimal';

/** What one dollar at the end of each period grows to: (growth - 1)/i, where growth is (1 + i)^periods. */
export function annuityFactor(periodRate: Decimal, periods: Decimal, growth: Decimal): Decimal {
  if (periodRate.times(periods).abs().gt(1e-13)) return growth.minus(1).div(periodRate);
  // At or next to a zero rate the formula is 0/0; the first two terms of its series are good to 26 digits.
  return periods.times(periods.minus(1).times(periodRate).div(2).plus(1));
}
