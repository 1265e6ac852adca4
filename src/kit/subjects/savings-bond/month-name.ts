import type { CalendarMonth } from '../../../engine/dates/calendar';
import { MONTH_NAMES } from '../../../numbers/format-date';

/** "January 2022", as a question gives it. */
export const monthName = ({ year, month }: CalendarMonth): string => `${MONTH_NAMES[month - 1]} ${year}`;
