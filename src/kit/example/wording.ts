import { Decimal, trim } from '../../engine/basics/decimal';
import { formatAmount, formatMoney, formatNumber, isApproximate } from '../../numbers/format';

const LEAST_DIGITS = 4;
/** Anything smaller is rounding noise: the smallest true factor is 0.5^100. */
const SMALLEST_EXPONENT = -32;

/** Enough places that a tiny rate does not read as 0, nor its factor as 1. */
function placesToTell(value: Decimal): number {
  const exponent = Math.min(value.e, value.minus(1).e);
  return exponent < SMALLEST_EXPONENT ? 0 : LEAST_DIGITS - 1 - exponent;
}

const isCut = (value: Decimal, places: number): boolean =>
  trim(value).decimalPlaces() > places && !isApproximate(value);

/** A number inside a calculation. An ellipsis shows that more digits were carried than are printed. */
export function working(value: Decimal, places = 10): string {
  const most = Math.max(places, placesToTell(trim(value)));
  return isCut(value, most) ? `${formatNumber(value, most, most)}…` : formatNumber(value, most);
}

/** The same for an amount of money that has not been rounded to the cent yet. */
export function workingMoney(value: Decimal, places = 4): string {
  return isCut(value, places) ? formatMoney(value, places, places, '…') : formatMoney(value, places);
}

/** An amount that is part of a sentence's wording, as in "above $0". */
export const amountText = (amount: number): string => formatAmount(new Decimal(amount));

/** Chooses the wording for a value above, at or below zero. */
export function bySign(value: Decimal, above: string, zero: string, below: string): string {
  if (value.isZero()) return zero;
  return value.gt(0) ? above : below;
}

/** Whether a count of periods is so little past a whole one that, printed in years, it can pass for it. */
export const isJustOver = (periods: Decimal): boolean => periods.gt(1) && periods.mod(1).lt(0.02);

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
