import { type CalendarDate, type CalendarMonth, daysInMonth } from './calendar';

export function monthsBetween(start: CalendarMonth, end: CalendarMonth): number {
  return (end.year - start.year) * 12 + end.month - start.month;
}

export function addMonths({ year, month }: CalendarMonth, months: number): CalendarMonth {
  const index = year * 12 + month - 1 + months;
  const newYear = Math.floor(index / 12);
  return { year: newYear, month: index - newYear * 12 + 1 };
}

export function isMonthEnd(date: CalendarDate): boolean {
  return date.day === daysInMonth(date);
}

function dayNumber(date: CalendarDate): number {
  // Starting the year in March puts the leap day last, and leaves months that repeat 153 days in every five.
  const { year, month } = addMonths(date, -2);
  const leapDays = Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
  return year * 365 + leapDays + Math.floor((153 * (month - 1) + 2) / 5) + date.day;
}

/** Negative if `end` comes first. */
export function daysBetween(start: CalendarDate, end: CalendarDate): number {
  return dayNumber(end) - dayNumber(start);
}

export function addDays({ year, month, day }: CalendarDate, days: number): CalendarDate {
  // In UTC throughout, where every day is the same length.
  const moved = new Date(Date.UTC(year, month - 1, day + days));
  return { year: moved.getUTCFullYear(), month: moved.getUTCMonth() + 1, day: moved.getUTCDate() };
}

/** The same day of the month, or the last day of a month that is too short. */
export function monthsLater(date: CalendarDate, months: number): CalendarDate {
  const month = addMonths(date, months);
  return { ...month, day: Math.min(date.day, daysInMonth(month)) };
}
