import type { Decimal } from '../../../engine/basics/decimal';
import type { CalendarMonth } from '../../../engine/dates/calendar';
import { addMonths } from '../../../engine/dates/dates';
import type { Random } from '../../../kit/questions';

interface Issues {
  first: CalendarMonth;
  months: number;
}

/** Fixed spans of issue months, so that adding a rate changes no question. No bond in them doubles by its rate. */
export const RECENT: Issues = { first: { year: 2022, month: 11 }, months: 48 };
export const SINCE_2008: Issues = { first: { year: 2008, month: 5 }, months: 222 };

export function drawHolding(
  random: Random,
  among: Issues,
  held: number,
): { amount: Decimal; issued: CalendarMonth; on: CalendarMonth } {
  const issued = addMonths(among.first, random.whole(0, among.months - 1));
  return { amount: random.amount(2000, 5000, 100), issued, on: addMonths(issued, held) };
}
