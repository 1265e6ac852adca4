import type { TermUnit } from '../periods';
import { quoted } from '../typed-text';
import { meaningOf, plainWords, unitIn } from './headings';
import {
  choosing,
  type Guess,
  type Placed,
  placed,
  type Role,
  ROLE_NAMES,
  sure,
  together,
  unsure,
} from './layout';
import { columnName, isFigure, mostly, type Table } from './table';
import { calendarYearIn, dateIn, termIn, TIME_ROLES, timesAs, UNIT_ROLES } from './time-cells';

/** How a list counts time. */
export interface Clock {
  /** What numbers under no heading are. */
  bare: Role;
  /** What a "Period" is, if the list knows. */
  period?: Role;
  /** The likely answers, when the unit has to be asked. */
  units: Role[];
}

/** Heads the column that `withTimes` adds. */
const LINE = 'Line';

const among = (table: Table, column: Placed, question: string, roles: Role[]): Guess =>
  unsure(
    question.replace('%', () => columnName(table, column.index)),
    roles.map((role) => [ROLE_NAMES[role], { [column.index]: role }]),
  );

const timesText = ({ cells }: Placed, role: Role | undefined): string[] => {
  const timeRole = TIME_ROLES.find((each) => each === role);
  return timeRole ? timesAs(cells, timeRole).years.map((years) => years?.toFixed(6) ?? '') : [];
};

function asDates(table: Table, column: Placed): Guess | undefined {
  if (!mostly(column, (cell) => dateIn(cell, false) ?? dateIn(cell, true))) return undefined;
  const [monthFirst, dayFirst] = [timesText(column, 'date'), timesText(column, 'day-first')];
  const short = column.cells.find((cell) => /^\p{L}+\.? \d\d$/u.test(cell));
  if (short)
    return unsure(
      `Is the number in ${quoted(short)} a year? If it is a day, paste the dates with their years.`,
      [['Yes, a year', { [column.index]: 'date' }]],
    );
  const lead = dayFirst.filter(Boolean).length - monthFirst.filter(Boolean).length;
  if (lead || monthFirst.join() === dayFirst.join())
    return sure({ [column.index]: lead > 0 ? 'day-first' : 'date' });
  return unsure(`Do the dates in ${columnName(table, column.index)} start with the month or the day?`, [
    ['The month', { [column.index]: 'date' }],
    ['The day', { [column.index]: 'day-first' }],
  ]);
}

const isCalendar = (column: Placed): boolean =>
  mostly(column, (cell) => Math.abs((calendarYearIn(cell) ?? 0) - 2000) <= 150);

/** The unit that the cells name themselves: "Month 6". A lone "5m" may be money. */
function unitOfCells(column: Placed): TermUnit | undefined {
  const own = (cell: string): TermUnit | undefined =>
    /\p{L}{2}|^\p{L}/u.test(cell) ? termIn(cell, 'year')?.unit : undefined;
  return mostly(column, own) ? own(column.cells.findLast(own) ?? '') : undefined;
}

/** A column whose heading or cells settle its unit. */
function named(table: Table, column: Placed, { period }: Clock): Guess | undefined {
  const meaning = meaningOf(column.heading);
  const as = (role: Role): Guess => sure({ [column.index]: role });
  const unit = UNIT_ROLES.find((each) => each === meaning);
  const mayBeYears = unit === 'year' || meaning === 'time' || meaning === 'period';
  if (meaning === 'age' || (mayBeYears && isCalendar(column))) return as('calendar-year');
  const dates = asDates(table, column);
  if (dates || !mostly(column, (cell) => /\d|now|today/i.test(cell))) return dates;
  if (period && (meaning === 'payment-number' || mostly(column, (cell) => /^(payment|pmt|#)/i.test(cell))))
    return as(period);
  if (
    unit === 'year' &&
    /(start|beginning) of/.test(plainWords(column.heading)) &&
    !column.cells.includes('0')
  )
    return among(table, column, 'How does % count?', ['year-start', 'year']);
  const known = unit ?? unitOfCells(column);
  if (known && /\b(ago|left)\b/i.test(column.heading))
    return unsure(
      `${columnName(table, column.index)} counts backward, but each time is read as from now. Go on?`,
      [['Yes, from now', { [column.index]: known }]],
    );
  return known && as(known);
}

/** One of several that could be the time. Where they disagree, only the reader knows. */
function oneOf(table: Table, rivals: [Placed, Guess][], { period }: Clock): Guess {
  const columns = rivals.map(([column]) => column);
  const roleOf = ([{ index }, { layout }]: [Placed, Guess]): Role | undefined => layout[index];
  const alone = (guess: Guess): Guess => together(sure(choosing(columns, {})), guess);
  const numbered = rivals.find((rival) => period && roleOf(rival) === period);
  if (numbered) return alone(numbered[1]);
  const readings = new Set(rivals.map((rival) => timesText(rival[0], roleOf(rival)).join()));
  const settled = rivals.find(([, { doubts }]) => !doubts.length);
  if (readings.size === 1 && settled) return alone(settled[1]);
  const question = unsure('Which column says when?', [
    ...rivals.map(([{ index }, guess]): [string, Guess['layout']] => [
      columnName(table, index),
      alone(guess).layout,
    ]),
    ['Add them together', together(...rivals.map(([, guess]) => guess)).layout],
  ]);
  return { ...question, doubts: [...question.doubts, ...rivals.flatMap(([, { doubts }]) => doubts)] };
}

/** Whether every cell is a plain number below `limit`, as times are and most amounts are not. */
const isBelow = ({ cells }: Placed, limit: number): boolean =>
  cells.every((cell) => /^[\d.,/ ]*$/.test(cell) && (parseInt(cell.replace(/,(?=\d{3})/g, '')) || 0) < limit);

/** With no unit named: the column that is headed as a time, or else the first that could be one. */
function unnamed(table: Table, clock: Clock): Guess {
  const figures = placed(table).filter((column) =>
    mostly(column, (cell) => isFigure(cell) || /\d/.test(cell)),
  );
  const headed = (...meanings: (string | undefined)[]): Placed[] =>
    figures.filter(({ heading }) => meanings.includes(meaningOf(heading)));
  const unknown = headed(undefined).filter((column) => mostly(column, isFigure));
  const [column] = [
    ...headed('time'),
    ...headed('period'),
    ...headed('payment-number'),
    ...(clock.period && figures.length > 1 ? headed('payment').filter((each) => isBelow(each, 5300)) : []),
    ...unknown.filter((each, place) =>
      place ? isBelow(each, 101) : isBelow(each, 1000) || isCalendar(each),
    ),
    ...unknown,
  ];
  if (!column) return sure({});
  const meaning = meaningOf(column.heading);
  if (!meaning && isCalendar(column)) return sure({ [column.index]: 'calendar-year' });
  const isCounted = meaning === 'period' || meaning === 'payment';
  if (clock.period && isCounted && column.heading !== LINE) return sure({ [column.index]: clock.period });
  const isPlain = meaning === 'time' ? !clock.period : !column.heading;
  const hasOtherUnit = table.titles.some(
    (title) => (unitIn(title) ?? clock.bare) !== clock.bare || meaningOf(title) === 'period',
  );
  if (isPlain && !hasOtherUnit) return sure({ [column.index]: clock.bare });
  const units = column.heading === LINE ? [...new Set<Role>([...clock.units, 'year-start'])] : clock.units;
  return among(
    table,
    column,
    column.heading === LINE ? 'There is no column of times. What do the lines count?' : 'What does % count?',
    units,
  );
}

function namedColumns(table: Table, clock: Clock): [Placed, Guess][] {
  return placed(table).flatMap((column): [Placed, Guess][] => {
    const guess = named(table, column, clock);
    return guess ? [[column, guess]] : [];
  });
}

export function guessTime(table: Table, clock: Clock): Guess {
  const rivals = namedColumns(table, clock);
  return rivals.length > 1 ? oneOf(table, rivals, clock) : (rivals[0]?.[1] ?? unnamed(table, clock));
}

/** A table with no column of times gets its lines numbered, so that the reader can say what they count. */
export function withTimes(table: Table, clock: Clock): Table {
  const figures = table.columns.filter((column) => mostly(column, (cell) => /\d|^\W*x\W*$/i.test(cell)));
  const isFound = Object.keys(guessTime(table, clock).layout).length > 0;
  if (isFound && (figures.length > 1 || namedColumns(table, clock).length)) return table;
  const cells = table.columns[0]?.cells.map((_, row) => `${row + 1}`) ?? [];
  return { ...table, columns: [{ heading: LINE, cells }, ...table.columns] };
}
