import type { Cells } from './row-text';

/** What the headings of the two columns look like, where a pasted block has headings. */
export type Headings = [first: RegExp, second: RegExp];

export interface PastedRows {
  /** Two cells each, as they were pasted. */
  rows: Cells[];
  /** The heading of the first of those cells, which may name its unit. */
  heading: string;
  /** Lines of words above the figures. */
  skipped: number;
}

/** Parts the text at `mark` and at line ends, but not inside quotes. */
function gridOf(text: string, mark: string): Cells[] {
  const grid: Cells[] = [[]];
  const cell = new RegExp(`(?: *"((?:[^"]|""){0,1000})" *|([^${mark}\\n]*))(${mark}|\\n)`, 'gy');
  for (const [, quoted, bare = '', end] of `${text}\n`.matchAll(cell)) {
    grid[grid.length - 1]?.push((quoted?.replaceAll('""', '"') ?? bare).replace(/\s+/g, ' ').trim());
    if (end === '\n') grid.push([]);
  }
  return grid.filter((cells) => cells.some(Boolean));
}

/** A comma comes last, because it is also a decimal mark, and counts only if every line has one. */
function markOf(text: string): string | undefined {
  const mark = ['\t', ';'].find((each) => text.includes(each));
  if (mark) return mark;
  if (text.includes('|')) return '\\|';
  const lines = text.split('\n').filter((line) => /\d/.test(line));
  // "$4,000" is one amount, and not 4 and 000.
  if (!text.replace(/(\d)(?:,\d{3})+(?!\d)/g, '$1').includes(',')) return undefined;
  return lines.length && lines.every((line) => line.includes(',')) ? ',' : undefined;
}

/** Figures and x start a cell, after at most a sign and a currency. "Loan of 2026" is a title. */
const isFigure = (cell: string): boolean => /^\W*(?:[a-z]{1,3}\W+)?\d|^\W*x$|^(now|today)$/i.test(cell);

/** Which two columns to read: those that the headings name, else the only two that hold anything. */
function columnsOf(grid: Cells[], header: Cells, [firstHeading, secondHeading]: Headings): number[] {
  const second = header.findIndex((heading) => secondHeading.test(heading));
  const first = header.findIndex((heading, index) => index !== second && firstHeading.test(heading));
  if (first >= 0 && second >= 0) return [first, second];
  const used = new Set(grid.flatMap((cells) => cells.flatMap((cell, index) => (cell ? index : []))));
  const columns = [...used].sort((a, b) => a - b);
  return columns.length === 2 && (second === columns[0] || first === columns[1])
    ? columns.reverse()
    : columns;
}

/** Two columns copied from a spreadsheet. Undefined if the text has no columns. */
export function pastedRows(pasted: string, headings: Headings): PastedRows | undefined {
  const text = pasted
    .replace(/\r\n?/g, '\n')
    .replace(/^\uFEFF/, '')
    .replace(/^sep=.\n/i, '');
  const mark = markOf(text);
  if (!mark) return undefined;
  const grid = gridOf(text, mark);
  const isData = (cells: Cells): boolean => cells.some(isFigure) && cells.filter(Boolean).length > 1;
  const start = grid.findIndex(isData);
  if (start < 0) return undefined;
  // A figure alone on an earlier line is a row with a cell missing, which must be shown and not dropped.
  const skipped = grid.findIndex(
    (cells, index) => index === start || cells.some((cell) => /^[\W\d]*\d\W*$/.test(cell)),
  );

  const header = grid[skipped - 1] ?? [];
  const body = grid.slice(skipped).filter((cells) => cells.join() !== header.join());
  const [first = 0, ...others] = columnsOf(body, header, headings);
  // Cells that no heading explains stay with the second, so that the row is marked rather than guessed at.
  const rest = (cells: Cells): string => others.flatMap((index) => cells[index] || []).join(' | ');
  return {
    rows: body.map((cells) => [cells[first] ?? '', rest(cells)]),
    heading: header[first] ?? '',
    skipped,
  };
}
