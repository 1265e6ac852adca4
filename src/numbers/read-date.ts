import { type CalendarDate, type CalendarMonth, daysInMonth } from '../engine/dates/calendar';
import { dateMeanings, whyNoDate } from './date-meanings';
import { formatDate, formatMonth, isoDate, isoMonth } from './format-date';
import type { Range } from './range';
import type { Reading } from './reading';
import { readTidied, refuse } from './typed-text';

const DATE_ORDERS = ['ymd', 'mdy', 'dmy'];

const EXAMPLE: CalendarDate = { year: 2023, month: 1, day: 17 };

function readCalendar(
  typed: string,
  { min, max }: Range,
  name: string,
  orders: string[],
  show: (date: CalendarDate) => string,
  iso: (date: CalendarDate) => string,
): Reading<CalendarDate> {
  const ends = (): CalendarDate[] => [min, max].flatMap((end) => dateMeanings(end, orders));
  const like = show(iso(EXAMPLE) >= min && iso(EXAMPLE) <= max ? EXAMPLE : (ends()[0] ?? EXAMPLE));
  const advice = `Enter a ${name} like ${like}.`;

  const read = (text: string): Reading<CalendarDate> => {
    const meanings = dateMeanings(text, orders);
    if (meanings.length === 0) {
      const needs = `${name === 'date' ? 'a day, ' : ''}a month and a year`;
      return refuse(`${whyNoDate(text, needs)} ${advice}`, true);
    }
    // A short year may be half of a long one, and a last 0 the start of 01.
    const unfinished = !/\d{4}/.test(text) || /\D0$/.test(text);

    const inRealMonths = meanings.filter(({ month }) => month >= 1 && month <= 12);
    const last = inRealMonths.at(-1);
    if (!last) return refuse(`Months run from 1 to 12. ${advice}`, unfinished);
    const real = inRealMonths.filter((date) => date.day >= 1 && date.day <= daysInMonth(date));
    if (real.length === 0)
      return refuse(`${formatMonth(last)} has days 1 to ${daysInMonth(last)}. ${advice}`, unfinished);

    const [value, ...others] = real.filter((date) => iso(date) >= min && iso(date) <= max);
    if (!value) {
      // "2023-01-1" may be on its way to the 17th.
      const mayGrow = /\D\d$/.test(text) && iso(last) < min;
      return refuse(`Enter a ${name} from ${ends().map(show).join(' to ')}.`, unfinished || mayGrow);
    }
    const other = others.find((date) => iso(date) !== iso(value));
    if (other) {
      const choices = `${iso(value)} or ${iso(other)}`;
      const message = `That could be ${show(value)} or ${show(other)}. Type ${choices}.`;
      return { ...refuse(message, unfinished), instead: [value, other].map(show) };
    }
    // The year is written in full, and it was not the range that settled which number is the month.
    return /(^|\D)\d{4}(?!\d)/.test(text) && real.every((date) => iso(date) === iso(value))
      ? { ok: true, value }
      : { ok: true, value, note: `Read as ${show(value)}.` };
  };
  return readTidied(typed, read, like);
}

export function readDate(text: string, range: Range): Reading<CalendarDate> {
  return readCalendar(text, range, 'date', DATE_ORDERS, formatDate, isoDate);
}

/** A whole date is read as its month. */
export function readMonth(text: string, range: Range): Reading<CalendarMonth> {
  const reading = readCalendar(text, range, 'month', ['ym', 'my', ...DATE_ORDERS], formatMonth, isoMonth);
  return reading.ok
    ? { ...reading, value: { year: reading.value.year, month: reading.value.month } }
    : reading;
}
