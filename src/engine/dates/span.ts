import type { CalendarDate } from './calendar';
import { daysBetween, isMonthEnd, monthsBetween, monthsLater } from './dates';
import { Decimal } from '../basics/decimal';

/** A length of time as a contract states it: whole calendar months, and then whole days. */
export interface Span {
  months: number;
  days: number;
}

/** The days that it covers on the calendar, from this date. */
export function daysIn({ months, days }: Span, from: CalendarDate): number {
  return daysBetween(from, monthsLater(from, months)) + days;
}

/** From one month's end to another is whole months. `end` must not come first. */
export function spanBetween(start: CalendarDate, end: CalendarDate): Span {
  const most = monthsBetween(start, end);
  if (isMonthEnd(start) && isMonthEnd(end)) return { months: most, days: 0 };
  const months = daysBetween(monthsLater(start, most), end) < 0 ? most - 1 : most;
  return { months, days: daysBetween(monthsLater(start, months), end) };
}

/** With no dates: a month is a twelfth of a year, and a day a 365th. */
export function yearsIn({ months, days }: Span): Decimal {
  return new Decimal(months * 365 + days * 12).div(12 * 365);
}
