import { type Decimal, trim } from '../../engine/decimal';
import { formatNumber, isApproximate } from '../../numbers/format';

/** A number inside a calculation. An ellipsis shows that more digits were carried than are printed. */
export function working(value: Decimal, places = 10): string {
  const isCut = trim(value).decimalPlaces() > places && !isApproximate(value);
  return isCut ? `${formatNumber(value, places, places)}…` : formatNumber(value, places);
}

/** Chooses the wording for a value above, at or below zero. */
export function bySign(value: Decimal, above: string, zero: string, below: string): string {
  if (value.isZero()) return zero;
  return value.gt(0) ? above : below;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
