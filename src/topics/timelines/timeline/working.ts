import { type Decimal, trim } from '../../../engine/basics/decimal';
import { working } from '../../../kit/example/wording';

/** The most changes of rate, and the longest sum, that a formula spells out. */
export const MOST_LEGS = 3;
export const MOST_TERMS = 5;

/** Enough places for a factor's first ten digits, however small it is. */
export const factorText = (value: Decimal): string =>
  working(value, 10 + Math.max(0, Math.min(-value.e - 2, 20)));

/** What stands before an x: nothing, for one of them. */
export const multipleText = (value: Decimal): string => (trim(value).eq(1) ? '' : factorText(value));
