import { Decimal } from '../../engine/basics/decimal';
import { type Frequency, periodCount } from '../../engine/growth/growth';
import { count, money } from '../example/figure';
import { periodName } from '../inputs/frequency';
import type { Cell, Table } from '../example/outcome';
import { earned, earnedNote } from '../tables/earned';
import { roundedOnce, withPartRow } from '../tables/notes';
import { along, type ExactChart, type Series } from './chart';
import { capitalize } from '../example/wording';

/** An amount after some number of years. */
export type OverTime = (years: Decimal) => Decimal;

export type Curve = Omit<Series, 'points'> & { at: OverTime };

const MOST_POINTS = 30;

/** Times to plot, on whole periods where possible: a whole power costs far less than a fractional one. */
export function sampleYears(years: Decimal, frequency: Frequency): Decimal[] {
  const perYear = frequency === 'continuous' ? 2 : frequency;
  const step =
    [0.2, 0.25, 0.5, 1, 2].find((size) => (size * perYear) % 1 === 0 && years.lte(size * MOST_POINTS)) ?? 5;
  const before = Array.from({ length: years.div(step).ceil().toNumber() }, (_, index) =>
    new Decimal(step).times(index),
  );
  return [...before, years];
}

/** Money against years. */
export function yearsPlot(title: string, series: Series<Decimal>[]): ExactChart {
  return { kind: 'lines', title, axis: 'Years', xKind: 'years', yKind: 'money', reach: [0], series };
}

/** The same, with each curve followed from the start to `years`. */
export function timePlot(title: string, years: Decimal, frequency: Frequency, curves: Curve[]): ExactChart {
  const over = along(sampleYears(years, frequency));
  const series = curves.map(({ at, ...look }) => ({ ...look, points: over(at) }));
  return yearsPlot(title, series);
}

/** The principal as a flat band, with the balance rising out of it. */
export function growthPlot(
  title: string,
  principal: string,
  years: Decimal,
  frequency: Frequency,
  at: OverTime,
): ExactChart {
  const start = at(new Decimal(0));
  return timePlot(title, years, frequency, [
    { name: 'Balance', tone: 'interest', style: 'area', at },
    { name: principal, tone: 'principal', style: 'area', at: () => start },
  ]);
}

/** A row for each period, the last of which may be a part. `cells` gets a row's start and end in years, and whether they are one whole period apart. */
export function periodTable(
  years: Decimal,
  perYear: number,
  columns: string[],
  cells: (start: Decimal, end: Decimal, isOne: boolean) => Cell[],
  note = roundedOnce(),
): Table {
  const periods = periodCount(years, perYear);
  const yearsAt = (period: number): Decimal =>
    periods.lte(period) ? years : new Decimal(period).div(perYear);
  const period = capitalize(periodName(perYear));
  return {
    caption: `${period} by ${periodName(perYear)}`,
    columns: [period, ...columns],
    length: periods.ceil().toNumber(),
    note: withPartRow(note, periods),
    whyEmpty: 'No time passes, so there are no rows.',
    perYear,
    row: (from, to) => [
      count(Decimal.min(to, periods)),
      ...cells(yearsAt(from), yearsAt(to), to - from === 1 && periods.gte(to)),
    ],
  };
}

/** Start, interest and end. `balanceAt` gives whole cents, so every row adds up as printed. */
export function balanceTable(
  years: Decimal,
  perYear: number,
  periodRate: Decimal,
  balanceAt: OverTime,
  note = earnedNote(periodRate),
): Table {
  const cells = (start: Decimal, end: Decimal, isOne: boolean): Cell[] => {
    const opening = balanceAt(start);
    const closing = balanceAt(end);
    return [
      money(opening),
      earned(closing.minus(opening), opening, isOne ? periodRate : undefined),
      money(closing),
    ];
  };
  return periodTable(years, perYear, ['Start', 'Interest', 'End'], cells, note);
}
