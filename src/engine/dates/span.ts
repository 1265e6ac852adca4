import type { CalendarDate } from './calendar';
import { daysBetween, monthsLater } from './dates';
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

/** With no dates: a month is a twelfth of a year, and a day a 365th. */
export function yearsIn({ months, days }: Span): Decimal {
  return new Decimal(months * 365 + days * 12).div(12 * 365);
}
