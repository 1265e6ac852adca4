import { type Figure, figureValue } from '../kit/example/figure';
import type { Outcome, Table } from '../kit/example/outcome';
import { rowValues } from './table-values';

/** Without it, Excel reads the file in the machine's old code page. */
const BYTE_ORDER_MARK = '\uFEFF';

function textField(text: string): string {
  // A spreadsheet would run text that starts like a formula.
  const inert = /^\s*[=+\-@]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

const csvOf = (lines: string[][]): string =>
  BYTE_ORDER_MARK + lines.map((fields) => `${fields.join(',')}\r\n`).join('');

/** Rows of text and counts. */
export function rowsCsv(rows: (string | number)[][]): string {
  return csvOf(
    rows.map((row) => row.map((cell) => (typeof cell === 'string' ? textField(cell) : String(cell)))),
  );
}

const isPercent = (cell?: Figure | string): boolean => typeof cell === 'object' && cell.kind === 'percent';

/** Every row of a table, in plain numbers. A column of typeset formulas is left out. */
export function tableCsv(outcome: Outcome, table: Table): string {
  const rows = Array.from({ length: table.length }, (_, index) => rowValues(outcome, table, index));
  const columns = table.columns
    .map((label, index) => {
      const figures = rows.map((row) => row[index]).filter((cell) => typeof cell === 'object');
      return { label, index, inPercent: figures.length > 0 && figures.every(isPercent) };
    })
    .filter(({ index }) => !rows.length || rows.some((row) => row[index] !== undefined));

  const header = columns.map(({ label, inPercent }) => textField(inPercent ? `${label} (%)` : label));
  const lines = rows.map((row) =>
    columns.map(({ index, inPercent }) => {
      const cell = row[index] ?? '';
      if (typeof cell === 'string') return textField(cell);
      // Among other kinds of figure, a rate has to carry its own unit.
      return figureValue(cell) + (isPercent(cell) && !inPercent ? '%' : '');
    }),
  );
  return csvOf([header, ...lines]);
}
