import { addMonths } from '../../../../engine/dates/dates';
import type { IBondHalfYear, IBondWorth } from '../../../../engine/savings-bonds/i-bond';
import { perOutcome } from '../../../../kit/lesson/per-outcome';
import { type Holding, valued } from '../valued';

export const bondOf = perOutcome(valued);

/** One that the bond is known to have begun. */
export function halfYearOf({ halfYears }: IBondWorth, index: number): IBondHalfYear {
  const halfYear = halfYears[index];
  if (!halfYear) throw new RangeError(`The bond has no half-year ${index + 1}.`);
  return halfYear;
}

/** The checks ask about the first two half-years, however long the reader has held the bond. */
export const firstYear = perOutcome((holding: Holding): { year: IBondWorth; second: IBondHalfYear } => {
  const year = valued({ ...holding, on: addMonths(holding.issued, 12) }).earned;
  return { year, second: halfYearOf(year, 1) };
});
