import { Decimal, ZERO } from '../../engine/basics/decimal';
import { type CalendarDate, daysInMonth } from '../../engine/dates/calendar';
import { daysBetween } from '../../engine/dates/dates';
import { spanBetween, yearsIn } from '../../engine/dates/span';
import { dateMeanings } from '../date-meanings';
import { formatDate } from '../format-date';
import { PER_YEAR, type TermUnit, UNIT_NAMES } from '../periods';
import { readTerm } from '../read-term';
import { plainWords } from './headings';
import { columnsAs, type Layout, ROLE_NAMES } from './layout';
import { columnName, type Table } from './table';

export const UNIT_ROLES = Object.keys(PER_YEAR) as TermUnit[];
export const CALENDAR_ROLES = ['calendar-year', 'date', 'day-first'] as const;
export const TIME_ROLES = [...UNIT_ROLES, 'year-start', ...CALENDAR_ROLES, 'length'] as const;

export type TimeRole = (typeof TIME_ROLES)[number];

const RANGE = { min: '0', max: '100' };
const UNIT_FIRST = new RegExp(`^(${Object.values(UNIT_NAMES).join('|')})\\.? ?#?([\\d.,/]+)$`);

/** "Year 2", "end of the 2nd year" and "in 2 years" are all 2. A bare number counts `bare`. */
export function termIn(cell: string, bare: TermUnit): { years: Decimal; unit: TermUnit } | undefined {
  const words = plainWords(cell)
    .replace(/^(at |in |after |from |t ?= ?)?(the )?(end of )?(the )?/, '')
    .replace(/ (from (now|today)|later|\((now|today)\))$|:$/, '');
  if (/^(now|today|start|initial|aujourd.hui)$/.test(words)) return { years: ZERO, unit: bare };
  const [, start, rest = ''] = /^((?:start|beginning) of (?:the )?)?(.*)$/s.exec(words) ?? [];
  const term = readTerm(rest.replace(/(\d)(st|nd|rd|th) /, '$1 ').replace(UNIT_FIRST, '$2 $1'), RANGE, bare);
  if (!term.ok) return undefined;
  const unit = term.value.parts.at(-1)?.[1] ?? bare;
  const years = start ? term.value.years.minus(new Decimal(1).div(PER_YEAR[unit])) : term.value.years;
  return years.lt(0) ? undefined : { years, unit };
}

/** A month alone is its first day. A two-digit year is from 1970 to 2069. */
export function dateIn(cell: string, isDayFirst: boolean): CalendarDate | undefined {
  const words = plainWords(cell.slice(0, 60));
  // "1.5" and "1,200.50" are numbers, and "1/12" is a fraction.
  if (!/[a-z]{3}|\d[-/.]\d+[-/.]\d|\d{4}[-/]\d|\d[-/]\d{4}/.test(words)) return undefined;
  const orders = [
    'ymd',
    isDayFirst ? 'dmy' : 'mdy',
    'ym',
    'my',
    ...(/[a-z]{3}/.test(words) ? ['dmy', 'mdy'] : []),
  ];
  const isShort = !/\d{4}/.test(words);
  return dateMeanings(words, isShort ? orders.slice(1) : orders).find(
    (date) =>
      date.month >= 1 &&
      date.month <= 12 &&
      date.day >= 1 &&
      date.day <= daysInMonth(date) &&
      (!isShort || (date.year >= 1970 && date.year < 2070)),
  );
}

/** "2027", "FY2027", "2026-27", a forecast's "2027E", or an age. */
export function calendarYearIn(cell: string): number | undefined {
  const [, year, next] = /^(?:fy|year|age)? ?(\d{1,4})(?:[-/](\d\d)|[aefp])?$/.exec(plainWords(cell)) ?? [];
  return year && (!next || Number(next) === (Number(year) + 1) % 100) ? Number(year) : undefined;
}

interface Times {
  /** Undefined where a cell is no time. */
  years: (Decimal | undefined)[];
  /** The calendar year or date from which they count. */
  from?: string;
}

function calendarTimes(cells: string[]): Times {
  const years = cells.map(calendarYearIn);
  const known = years.filter((year) => year !== undefined);
  // A 5 among years such as 2027 is not the first of them.
  const first = Math.min(...known.filter((year) => year > Math.max(...known) - 200));
  return {
    years: years.map((year) => (year === undefined || year < first ? undefined : new Decimal(year - first))),
    from: String(first),
  };
}

function dateTimes(cells: string[], isDayFirst: boolean): Times {
  const dates = cells.map((cell) => dateIn(cell, isDayFirst));
  const [first] = dates.filter((date) => date !== undefined).sort((a, b) => daysBetween(b, a));
  return {
    years: dates.map((date) => first && date && yearsIn(spanBetween(first, date))),
    ...(first && { from: formatDate(first) }),
  };
}

export function timesAs(cells: string[], role: TimeRole): Times {
  if (role === 'calendar-year') return calendarTimes(cells);
  if (role === 'date' || role === 'day-first') return dateTimes(cells, role === 'day-first');
  if (role === 'year-start') {
    // "Years 1 to 3" begin when year 1 does.
    const firsts = cells.map((cell) => cell.replace(/(\d) ?(\+|([-–]|to|and) ?\w+)$/, '$1'));
    const starts = firsts.map((cell) => termIn(cell, 'year')?.years.minus(1));
    return { years: starts.map((start) => (start?.gte(0) ? start : undefined)) };
  }
  const years = cells.map((cell) => termIn(cell, role === 'length' ? 'year' : role)?.years);
  if (role !== 'length') return { years };
  let next: Decimal | undefined = ZERO;
  return {
    years: years.map((length) => {
      const start = next;
      next = length && start?.plus(length);
      return length && start;
    }),
  };
}

/** A cell that is no time, in a form that no row will take for a number in some other unit. */
const unread = (cell: string): string => (/^[\d\s.,/]+$/.test(cell) ? `${cell}?` : cell);

/** Each row's years, or else its text. Two columns, such as years and months, are added. */
export function readTimes(
  table: Table,
  layout: Layout,
): { times: (Decimal | string)[]; says: string } | undefined {
  const columns = columnsAs(table, layout, TIME_ROLES).map((column) => ({
    ...column,
    ...timesAs(column.cells, column.role),
  }));
  const [first] = columns;
  if (!first) return undefined;
  const origin = columns.some(({ from }) => from) ? (layout.origin ?? 0) : 0;
  const times = first.cells.map((_, row) => {
    const parts = columns.map(({ years }) => years[row]);
    return parts.every((part) => part !== undefined)
      ? Decimal.sum(origin, ...parts)
      : unread(columns.map(({ cells }) => cells[row]).join(' '));
  });
  const sources = columns.map(({ role, index, from }) => {
    const counted = from ? (origin ? `, with ${from} a year in` : `, counted from ${from}`) : '';
    return `${ROLE_NAMES[role].replace(/,.*/, '$&,')} from ${columnName(table, index)}${counted}`;
  });
  return { times, says: sources.join(', plus ') };
}
