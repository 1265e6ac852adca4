import type { CalendarDate, CalendarMonth } from '../../engine/dates/calendar';
import { addDays, addMonths } from '../../engine/dates/dates';
import { formatDate, formatMonth, isoDate, isoMonth } from '../../numbers/format-date';
import type { Range } from '../../numbers/range';
import { readDate, readMonth } from '../../numbers/read-date';
import { today } from '../../numbers/today';
import type { Input, InputOptions } from './input';

/** From 1970, so that a short year such as the 32 of 11/15/32 has one reading. */
export const DATES: Range = { min: '1970-01-01', max: '2199-12-31' };

/** The `today` of a date, and of a month. */
export const todaysDate = (): string => formatDate(today());
export const todaysMonth = (): string => formatMonth(today());

/** Linked as 2023-01-17. An arrow key moves it by a day. */
export function dateInput(options: InputOptions): Input<CalendarDate> {
  return {
    ...options,
    kind: 'date',
    read: (text) => readDate(text, DATES),
    show: formatDate,
    write: isoDate,
    inFormula: formatDate,
    nudge(date, steps) {
      const reading = readDate(isoDate(addDays(date, steps)), DATES);
      return formatDate(reading.ok ? reading.value : date);
    },
  };
}

/** Linked as 2022-01. An arrow key moves it by a month. */
export function monthInput({ min, max, ...options }: InputOptions & Range): Input<CalendarMonth> {
  return {
    ...options,
    kind: 'month',
    read: (text) => readMonth(text, { min, max }),
    show: formatMonth,
    write: isoMonth,
    inFormula: formatMonth,
    nudge(month, steps) {
      const moved = addMonths(month, steps);
      return formatMonth(isoMonth(moved) < min || isoMonth(moved) > max ? month : moved);
    },
  };
}
