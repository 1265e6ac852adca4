import { annuityFactor } from '../time-value/annuity';
import type { Decimal } from '../basics/decimal';

// The textbook formulas in terms of i and N, unrounded, for any rate a period and any count of periods.

/** What one dollar grows to: (1 + i)^N. */
export function growthAt(periodRate: Decimal, periods: Decimal | number): Decimal {
  return periodRate.plus(1).pow(periods);
}

/** The level payment that repays `principal`: P i / (1 - (1 + i)^-N). Pass `growth` if it is known already. */
export function paymentAt(
  principal: Decimal,
  periodRate: Decimal,
  periods: Decimal,
  growth: Decimal = growthAt(periodRate, periods),
): Decimal {
  return principal.times(growth).div(annuityFactor(periodRate, periods, growth));
}

/** What a payment at the end of each period, and `redemption` with the last, are worth at the start. */
export function priceAt(
  payment: Decimal,
  periodRate: Decimal,
  periods: Decimal,
  redemption: Decimal | number = 100,
): Decimal {
  const growth = growthAt(periodRate, periods);
  return payment
    .times(annuityFactor(periodRate, periods, growth))
    .plus(redemption)
    .div(growth);
}
