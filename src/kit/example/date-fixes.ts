import type { CalendarDate } from '../../engine/dates/calendar';
import { addDays, daysBetween, monthsLater } from '../../engine/dates/dates';
import { spanBetween } from '../../engine/dates/span';
import { formatDate, formatMonth } from '../../numbers/format-date';
import { readDate, readMonth } from '../../numbers/read-date';
import { readTerm } from '../../numbers/read-term';
import { DATES } from '../inputs/dates';
import type { Texts } from '../inputs/input';
import { spanText, wholeSpan } from '../inputs/span';
import type { Definition } from './definition';
import type { Fix } from './fix';

const SHEET_DAY_ZERO: CalendarDate = { year: 1899, month: 12, day: 30 };

/** Each is rewritten as a length of time from today. */
const PHRASES: [RegExp, string][] = [
  [/^(today|now|this month|aujourd.hui|maintenant)$/, 'in 0 days'],
  [/^(tomorrow|demain)$/, 'in 1 day'],
  [/^(yesterday|hier)$/, '1 day ago'],
  [/^next (week|month|year)$/, 'in 1 $1'],
  [/^last (week|month|year)$/, '1 $1 ago'],
  [/^(.+) from (now|today)$/, 'in $1'],
];

/** The date that a length of time leads to. A bare number could count anything. */
function moved(from: CalendarDate, length: string, sign = 1): CalendarDate | undefined {
  const term = readTerm(length, { min: '0', max: '100' });
  const span = term.ok && /[a-z]/.test(length) && wholeSpan(term.value);
  return span ? addDays(monthsLater(from, sign * span.months), sign * span.days) : undefined;
}

/** "today", "in 5 years" or "3 months ago". */
function fromToday(typed: string, today: CalendarDate): CalendarDate | undefined {
  const text = PHRASES.reduce((so, [phrase, plain]) => so.replace(phrase, plain), typed);
  const [, ahead, back] = /^in (.+)$|^(.+) ago$/.exec(text) ?? [];
  return ahead ? moved(today, ahead) : back ? moved(today, back, -1) : undefined;
}

/** The day or month that this field counts from, if it has one. */
function startOf({ inputs }: Definition, texts: Texts, name: string): CalendarDate | undefined {
  const text = texts[inputs[name]?.countsFrom ?? ''] ?? '';
  const date = readDate(text, DATES);
  if (date.ok) return date.value;
  const month = readMonth(text, DATES);
  return month.ok ? { ...month.value, day: 1 } : undefined;
}

/** "today" or "10 years", where a date or a month belongs. A link must mean the same tomorrow, so the date is written out. */
export function dateFixes(definition: Definition, texts: Texts, name: string, today: CalendarDate): Fix[] {
  const typed = (texts[name] ?? '').trim().toLowerCase();
  const show = definition.inputs[name]?.kind === 'month' ? formatMonth : formatDate;
  const fix = (date: CalendarDate, why = ''): Fix[] => [
    { label: `Use ${show(date)}${why}`, changes: { [name]: show(date) } },
  ];
  const named = fromToday(typed, today);
  if (named) return fix(named);
  if (/^[2-6]\d{4}$/.test(typed))
    return fix(addDays(SHEET_DAY_ZERO, Number(typed)), ', as a spreadsheet counts days');
  const start = startOf(definition, texts, name);
  const later = start && moved(start, typed.replace(/^after | later$/, ''));
  return later ? fix(later, `, counting from ${show(start)}`) : [];
}

/** "today" or a date, where the time since another date belongs. */
export function untilFixes(definition: Definition, texts: Texts, name: string, today: CalendarDate): Fix[] {
  const typed = (texts[name] ?? '')
    .trim()
    .toLowerCase()
    .replace(/^(until|till|to) /, '');
  const start = startOf(definition, texts, name);
  if (!start) return [];
  const meanings = readDate(typed, DATES);
  const written = (meanings.ok ? [typed] : (meanings.instead ?? [])).flatMap((text) => {
    const date = readDate(text, DATES);
    return date.ok ? date.value : [];
  });
  const named = fromToday(typed, today);
  return (named ? [named] : written)
    .filter((end) => daysBetween(start, end) >= 0)
    .map((end) => {
      const text = spanText(spanBetween(start, end));
      return {
        label: `Use ${text}, from ${formatDate(start)} to ${formatDate(end)}`,
        changes: { [name]: text },
      };
    });
}
