import { Decimal } from '../engine/basics/decimal';
import { plain } from './format';

/**
 * A value to as many places as a printed figure has, so that the two can be compared. That is at least two, unless
 * the source is known to round to the dollar.
 */
export function toPrintedPlaces(value: string, printed: string, toTheDollar = false): string {
  return plain(new Decimal(value), Math.max(toTheDollar ? 0 : 2, printed.split('.')[1]?.length ?? 0));
}
