import type { Decimal } from './decimal';

/**
 * A better rate than `rate` at which a positive `valueAt` meets `target`: one step of Newton's method on the
 * logarithm of the value, with its slope measured over `nudge`. A spreadsheet can do the same in one cell.
 */
export function newtonStep(
  valueAt: (rate: Decimal) => Decimal,
  target: Decimal,
  rate: Decimal,
  nudge: Decimal,
): Decimal {
  const value = valueAt(rate);
  const fall = value.div(valueAt(rate.plus(nudge))).ln();
  return rate.plus(value.div(target).ln().times(nudge).div(fall));
}
