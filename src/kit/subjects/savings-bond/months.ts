import type { CalendarMonth } from '../../../engine/dates/calendar';
import { Decimal } from '../../../engine/basics/decimal';
import { formatCount } from '../../../numbers/format';
import { formatMonth } from '../../../numbers/format-date';
import { NoAnswer } from '../../example/definition';

export const monthCount = (months: number): string => formatCount(new Decimal(months), 'month');

export const inYears = (months: number): Decimal => new Decimal(months).div(12);

export const notYetIssued = (issued: CalendarMonth): NoAnswer =>
  new NoAnswer<{ on: CalendarMonth }>(
    'on',
    `The bond is not issued until ${formatMonth(issued)}. Choose that month or a later one.`,
  );
