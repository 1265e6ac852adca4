import type { CalendarMonth } from '../../../engine/dates/calendar';
import { addMonths } from '../../../engine/dates/dates';
import type { Decimal } from '../../../engine/basics/decimal';
import { formatNumber } from '../../../numbers/format';
import type { Random } from '../../../kit/questions';

/**
 * Fixed, and not read from the rate table: with the 15 months that a question can look ahead, it stays among the
 * rates announced by November 2026, so adding a rate changes no question.
 */
const LAST_ISSUE: CalendarMonth = { year: 2025, month: 6 };

export const drawIssue = (random: Random, monthsBack: number): CalendarMonth =>
  addMonths(LAST_ISSUE, -random.whole(0, monthsBack));

/** To two places, as the Treasury announces it. */
export const announced = (rate: Decimal): string => `${formatNumber(rate.times(100), 2, 2)}%`;
