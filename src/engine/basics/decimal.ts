import DecimalJs from 'decimal.js';

export type Decimal = DecimalJs;

/** Forty digits: twenty for a trillion-scale figure and its cents, the rest to absorb error. */
export const Decimal = DecimalJs.clone({ precision: 40, rounding: DecimalJs.ROUND_HALF_UP });

export const ZERO: Decimal = new Decimal(0);
export const ONE: Decimal = new Decimal(1);

const TRUSTED_DIGITS = 30;

/** Drops the guard digits, so that a tie or whole number reached by way of a root (…4999) is exact again. */
export function trim(value: Decimal): Decimal {
  return value.toSignificantDigits(TRUSTED_DIGITS);
}

/** Rounds half away from zero. */
export function roundHalfUp(value: Decimal, places: number): Decimal {
  // Most figures are whole cents already, and a table shows hundreds of them.
  if (value.decimalPlaces() <= places && value.e + places < TRUSTED_DIGITS) return value;
  return trim(value).toDecimalPlaces(places, Decimal.ROUND_HALF_UP);
}

export function toCents(value: Decimal): Decimal {
  return roundHalfUp(value, 2);
}
