import { addMonths } from '../../../../engine/dates/dates';
import type { IBondHalfYear, IBondWorth } from '../../../../engine/savings-bonds/i-bond';
import { perOutcome } from '../../../../kit/lesson/per-outcome';
import { valued, type Values } from './diagrams';

/** The checks ask about the first two half-years, however long the reader has held the bond. */
export const firstYear = perOutcome((values: Values): { year: IBondWorth; second: IBondHalfYear } => {
  const year = valued({ ...values, on: addMonths(values.issued, 12) }).earned;
  return { year, second: year.halfYears[1] as IBondHalfYear };
});
