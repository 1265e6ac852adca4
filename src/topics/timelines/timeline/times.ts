import { Decimal } from '../../../engine/basics/decimal';
import { formatCount, formatTerm, wholeUnits } from '../../../numbers/format';
import { readYears } from '../../../numbers/read-years';
import type { Reading } from '../../../numbers/reading';
import { refuse } from '../../../numbers/typed-text';

export const MOST_YEARS = 100;

const CALENDAR_DATE = /^\s*\d{1,4}([-./])\d\d?\1\d{2,4}\b/;

/** Years from now, typed as any term is. */
export function readTime(text: string): Reading<Decimal> {
  if (/^\s*(now|today)\s*$/i.test(text)) return { ok: true, value: new Decimal(0) };
  if (!text.trim()) return refuse('Enter the time in years, with 0 for now.', true);
  if (CALENDAR_DATE.test(text)) return refuse('Enter the years from the start, not a calendar date.');
  const range = { min: '0', max: String(MOST_YEARS) };
  const reading = readYears(text, range);
  // "120" is too many years, but may be on its way to "120 months".
  if (!reading.ok) return readYears(`${text} months`, range).ok ? { ...reading, unfinished: true } : reading;
  return reading;
}

/** What follows a time's box, unless the text names its own unit. */
export const timeUnits = (text: string): [string, string] => [
  '',
  /[a-z]/i.test(text) ? '' : text.trim() === '1' ? ' year' : ' years',
];

/** The next whole year after these times. */
export const yearAfter = (times: Decimal[]): string =>
  Decimal.min(
    Decimal.max(0, ...times)
      .floor()
      .plus(1),
    MOST_YEARS,
  ).toFixed();

/** A decimal where one is exact, else a fraction: "2.5", "1/12". */
export function exactText(value: Decimal): string {
  if (value.decimalPlaces() <= 10) return value.toFixed();
  const [top, bottom] = value.toFraction(100_000);
  return top && bottom && top.div(bottom).eq(value) ? `${top}/${bottom}` : value.toFixed();
}

/** What a field shows: "2.5", "7 months". */
export const timeText = (years: Decimal): string => (wholeUnits(years) ? formatTerm : exactText)(years);

/** "2.5 years", "7 months", "10 years 1 month". */
export function spanInWords(years: Decimal): string {
  const [count, unit] = wholeUnits(years) ?? [];
  if (unit !== 'month' || !count?.gt(24)) return formatTerm(years);
  return `${formatCount(years.floor(), 'year')} ${formatCount(count.mod(12), unit)}`;
}

/** "now", "at 3 years". */
export const atTime = (years: Decimal): string => (years.isZero() ? 'now' : `at ${spanInWords(years)}`);

/** "today", "3 years": a date as the object of "to" or "from". */
export const dateInWords = (years: Decimal): string => (years.isZero() ? 'today' : spanInWords(years));

/** A pasted time: its years, or the text that could not be read. */
export const timeCell = (time: Decimal | string): string =>
  typeof time === 'string' ? time : exactText(time);
