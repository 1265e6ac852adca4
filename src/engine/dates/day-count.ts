import type { CalendarDate } from './calendar';
import { daysBetween, isMonthEnd, monthsBetween } from './dates';

export type Basis = 'actual' | '30-360';

export interface DayCount {
  source: string;
  days(start: CalendarDate, end: CalendarDate): number;
  /** The length of the half-year between two coupon dates. */
  periodDays(start: CalendarDate, end: CalendarDate): number;
}

function endsFebruary(date: CalendarDate): boolean {
  return date.month === 2 && isMonthEnd(date);
}

function days360(start: CalendarDate, end: CalendarDate): number {
  const startDay = endsFebruary(start) ? 30 : Math.min(start.day, 30);
  const endIs30th = (end.day === 31 && start.day >= 30) || (endsFebruary(start) && endsFebruary(end));
  return monthsBetween(start, end) * 30 + (endIs30th ? 30 : end.day) - startDay;
}

export const DAY_COUNTS: Record<Basis, DayCount> = {
  actual: { source: '31 CFR 356, Appendix B', days: daysBetween, periodDays: daysBetween },
  '30-360': { source: 'US 30/360, as Excel’s basis 0 counts it', days: days360, periodDays: () => 180 },
};
