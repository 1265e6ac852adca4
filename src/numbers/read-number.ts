import type { Decimal } from '../engine/basics/decimal';
import { formatNumber } from './format';
import type { Range } from './range';
import { readQuantity } from './read-quantity';
import type { Reading } from './reading';

/** A number with no units: a count of periods, a growth factor, the decimal in a spreadsheet cell. */
export function readNumber(text: string, range: Range): Reading<Decimal> {
  return readQuantity(text, range, {
    name: 'a number',
    example: 10,
    places: 50,
    words: 'payments periods',
    show: (value) => formatNumber(value, 10),
    convert: (value, units) => (units === '#' ? value : undefined),
  });
}
