import type { Decimal } from '../../../engine/basics/decimal';

/** RATE starts from 10% a period unless it is told otherwise, and over many short periods it then gives up. */
export const guessAt = (periodRate: Decimal): string => periodRate.toSignificantDigits(2).toFixed();

export const AT_START = 'IF(timing="start", 1, 0)';

export const GUESS_NOTE = 'Its last argument is a first guess for the search.';
