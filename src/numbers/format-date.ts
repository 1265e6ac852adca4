import type { CalendarDate, CalendarMonth } from '../engine/dates/calendar';

export const MONTH_NAMES: readonly string[] =
  'January February March April May June July August September October November December'.split(' ');

function shortName(month: number): string | undefined {
  return MONTH_NAMES[month - 1]?.slice(0, 3);
}

function pad(part: number, width: number): string {
  return String(part).padStart(width, '0');
}

/** "Jan 17, 2023". */
export function formatDate({ year, month, day }: CalendarDate): string {
  return `${shortName(month)} ${day}, ${year}`;
}

/** "Jan 2022". */
export function formatMonth({ year, month }: CalendarMonth): string {
  return `${shortName(month)} ${year}`;
}

/** "2023-01-17". */
export function isoDate(date: CalendarDate): string {
  return `${isoMonth(date)}-${pad(date.day, 2)}`;
}

/** "2022-01". */
export function isoMonth({ year, month }: CalendarMonth): string {
  return `${pad(year, 4)}-${pad(month, 2)}`;
}
