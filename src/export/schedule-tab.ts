import type { Outcome } from '../kit/example/outcome';
import type { Column, Schedule, SheetValue } from '../kit/sheets/sheet';
import { columnLetter, columnWidth, gridCell, type GridCell, HEADING, type Tab } from './grid';
import { COMPLETE } from './guards';
import { named, rewrite } from './sheet-names';
import { rowValues } from './table-values';

export const SCHEDULE = 'Schedule';

/** Room for the time to double, without making a long schedule much longer. */
const usualRoom = (needed: number): number => needed + Math.min(Math.max(needed, 120), 1200);

/** Stands beside the headings, which stay in view. */
const WARNING = `IF(rows_status="${COMPLETE}", "", IF(ISTEXT(rows_needed), "No table: "&rows_needed, "This table stops early. Copy its last row down to row "&(rows_needed+1)&"."))`;
const WARNING_WIDTH = 60;

/** Stands for the row number while a formula is still a pattern. No formula holds these characters. */
const THIS_ROW = '\u0001';
const ROW_ABOVE = '\u0002';

export function scheduleColumns({ columns }: Schedule): Map<string, Column & { letter: string }> {
  return new Map(
    Object.entries(columns).map(([name, column], index) => [
      name,
      { ...(typeof column === 'string' ? { formula: column } : column), letter: columnLetter(index) },
    ]),
  );
}

export function rowsNeeded({ rows }: Schedule, outcome: Outcome): number {
  return rows?.count ?? outcome.tables.schedule.length;
}

/** Each column's formula, for the first row or for a later one. Rows past the end show nothing. */
function patterns(
  schedule: Schedule,
  isFirst: boolean,
  noTable: string | undefined,
  use: (name: string) => string,
): (string | undefined)[] {
  const columns = scheduleColumns(schedule);
  const { rows } = schedule;
  const resolve = (formula: string): string =>
    rewrite(formula, use, (name, above) => {
      const { letter, opening = '0' } = named(columns, name);
      if (!above) return letter + THIS_ROW;
      return isFirst ? resolve(opening) : letter + ROW_ABOVE;
    });
  const isPastCount = 'ROW()-1>N(rows_needed)';
  const isPastEnd = rows?.until ? `OR(${isPastCount}, ${rows.until})` : isPastCount;
  return [...columns.values()].map(({ formula }, index) => {
    if (!formula) return undefined;
    if (!rows) return resolve(noTable ? `IF(${noTable}, "", ${formula})` : formula);
    return `IF(${index ? `$A${THIS_ROW}=""` : resolve(isPastEnd)}, "", ${resolve(formula)})`;
  });
}

/** `use` is told each name that a formula reads. */
export function scheduleTab(
  schedule: Schedule,
  outcome: Outcome,
  noTable: string | undefined,
  use: (name: string) => string,
): Tab {
  const table = outcome.tables.schedule;
  const columns = [...scheduleColumns(schedule).values()];
  const labels = columns.map(({ label }, index) => label ?? table.columns[index] ?? '');
  const valuesAt = (index: number): SheetValue[] => {
    const cells = rowValues(outcome, table, index);
    return columns.map(({ value }, column) => value?.(index) ?? cells[column] ?? '');
  };
  const needed = rowsNeeded(schedule, outcome);
  const { filled = table.length, room = usualRoom(needed) } = schedule.rows ?? {};
  const samples = filled ? [valuesAt(0), valuesAt(filled - 1)] : [];
  const looks = columns.map((_, column) => {
    const sample = samples[0]?.[column];
    const align = column === 0 && typeof sample === 'string' ? 'left' : 'right';
    return { align, blank: { ...gridCell(sample ?? '').style, align } } as const;
  });

  const [first, later] = [patterns(schedule, true, noTable, use), patterns(schedule, false, noTable, use)];
  const length = schedule.rows ? Math.max(needed, room) : filled;
  const rows = Array.from({ length }, (_, index): GridCell[] => {
    const values = index < filled ? valuesAt(index) : [];
    return looks.map(({ align, blank }, column) => {
      const formula = (index ? later : first)[column]
        ?.replaceAll(THIS_ROW, String(index + 2))
        .replaceAll(ROW_ABOVE, String(index + 1));
      const value = values[column];
      return value ? gridCell(value, formula, { align }) : gridCell('', formula, formula ? blank : {});
    });
  });

  const warning = schedule.rows
    ? [gridCell('', WARNING, { fontWeight: 'bold', textColor: '#A3271B', indent: 1, align: 'left' })]
    : [];
  return {
    name: SCHEDULE,
    frozen: true,
    widths: [
      ...labels.map((label, column) => columnWidth([label, ...samples.map((row) => row[column] ?? '')], 10)),
      ...warning.map(() => WARNING_WIDTH),
    ],
    rows: [
      [
        ...labels.map((label, column) =>
          gridCell(label, undefined, { ...HEADING, align: looks[column]?.align }),
        ),
        ...warning,
      ],
      ...rows,
    ],
  };
}
