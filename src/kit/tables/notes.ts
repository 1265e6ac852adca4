import type { Decimal } from '../../engine/basics/decimal';
import { currency } from '../../numbers/currency';

// Why a row that is redone from the figures shown may not come out. See `Table.note`.

export const roundedOnce = (): string =>
  `Each row is worked out from the start and rounded once, so redoing it from the row above can miss by a ${currency.cent} or so.`;

export const FULL_FACTORS =
  'Each row uses more digits than are shown, so multiplying by the rounded factor can give a slightly different value.';

export const FULL_RATES =
  'Each rate has more digits than are shown, so redoing a row from the rounded rate can give a slightly different figure.';

export const byTheUnit = (): string =>
  `Interest is added to the unit, which is rounded to the ${currency.cent}. The value is the unit scaled to your bond, not the value above plus interest.`;

/** A very short part is numbered like the row above it, so it has to be named. */
export const withPartRow = (note: string, periods: Decimal): string =>
  periods.isInteger() ? note : `${note} The last row is only part of a period.`;
