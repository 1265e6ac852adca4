import type { CalendarDate } from '../engine/dates/calendar';
import { MONTH_NAMES } from './format-date';

const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[., ]+/;
const TIME = /(t|,? (at )?)\d\d?:\d\d[\d:.]*( ?[ap]m)?( ?(z|utc|[a-z]{2,3}t))?( ?[-+][\d:]+)?$/;

const FILLER = /\b(due|on|the|of|le|matur(es|ing|ity)|issued|in)\b:? ?/g;

const FRENCH_MONTHS =
  'janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre'.split(' ');

/** Run-together digits. No month is 19, 20 or 21, so a year's place is never in doubt. */
const YEAR_FIRST = /^((?:19|2[01])\d\d)(0\d|1[0-2])(\d\d)?$/;
const YEAR_LAST = /^(\d\d)(\d\d)?((?:19|2[01])\d\d)$/;

/** A name may be cut short, down to three letters. */
function monthOf(part: string): number | undefined {
  if (/^\d\d?$/.test(part)) return Number(part);
  const start = part.replace('é', 'e').replace('û', 'u');
  const index = [...MONTH_NAMES, ...FRENCH_MONTHS].findIndex((name) => name.toLowerCase().startsWith(start));
  // "jui" begins both juin and juillet.
  return part.length < 3 || index < 0 || part === 'jui' ? undefined : (index % 12) + 1;
}

function yearsOf(part: string): number[] {
  const centuries = /^\d\d$/.test(part) ? [1900, 2000] : /^\d{4}$/.test(part) ? [0] : [];
  return centuries.map((century) => century + Number(part));
}

/** The numbers and names in tidy text, without the weekday, the time and harmless words. */
function dateParts(text: string): string[] {
  const parts = text
    .replace(FILLER, '')
    .replace(WEEKDAY, '')
    .replace(TIME, '')
    .replace(YEAR_FIRST, '$1-$2-$3')
    .replace(YEAR_LAST, '$1-$2-$3')
    .replace(/(\d)(st|nd|rd|th|er)\b/, '$1')
    .match(/\d+|[^-\d/.,' 年月日]+/g);
  return parts ?? [];
}

/** Why text that has no meaning in any order is no date. */
export function whyNoDate(text: string, needs: string): string {
  const parts = dateParts(text);
  const stray = parts.find((part) => /\D/.test(part) && !monthOf(part));
  if (stray && /^(to|or|and)$/.test(stray)) return 'That is a range, not one value.';
  if (stray && /^(today|now)$/.test(stray)) return 'That would change from day to day.';
  if (stray) return `Can’t read “${[...stray].slice(0, 20).join('')}” as part of a date.`;
  if (/^\d{5,}$/.test(text)) return 'Those digits can’t be split into a date with a four-digit year.';
  return parts.length > 3 ? 'That is more than one date.' : `It needs ${needs}.`;
}

/**
 * What tidy text could mean in each order, such as "mdy", whether or not the calendar has that day.
 * An order with no "d" gives the first of the month.
 */
export function dateMeanings(text: string, orders: string[]): CalendarDate[] {
  const parts = dateParts(text);
  return orders.flatMap((order) => {
    if (parts.length !== order.length) return [];
    const [year = '', monthPart = '', day = '1'] = [...'ymd'].map((role) => parts[order.indexOf(role)]);
    const month = monthOf(monthPart);
    // Of short years only ISO's comes first, or a spreadsheet's 17-Jan-23 could be in 2017.
    const misplacesYear = order[0] === 'y' && year.length < 4 && !/^\d\d-\d\d-\d\d$/.test(text);
    if (month === undefined || misplacesYear || !/^\d\d?$/.test(day)) return [];
    return yearsOf(year).map((each) => ({ year: each, month, day: Number(day) }));
  });
}
