import type { CalendarDate } from '../engine/dates/calendar';

/** The date on the reader's own calendar, which near midnight is not the date in UTC. */
export function today(): CalendarDate {
  const now = new Date();
  return { year: now.getFullYear(), month: now.getMonth() + 1, day: now.getDate() };
}
