import { quoted } from '../typed-text';
import { type Grid, gridOf, isCaption } from './grid';
import { meaningOf, plainWords } from './headings';

export interface Column {
  /** Empty where the paste has none. */
  heading: string;
  cells: string[];
}

export interface Table {
  columns: Column[];
  /** The lines above the heading, which may name a unit. */
  titles: string[];
  /** Totals, and notes under the figures. */
  footers: string[];
}

/** A number or x, with no more than signs, a currency and a short unit. "PV at 10%" and "($000)" are not. */
export const isFigure = (cell: string): boolean =>
  cell.length <= 60 &&
  /^[^\p{L}\d]*(?:(?:\p{L}{1,3}[^\p{L}\d]*)?(?!000\W*s?\W*$)\d[\d\s.,'’/:-]*(?:\p{L}{1,3})?|x)[^\p{L}\d]*$/iu.test(
    cell,
  );

/** Also "Year 2", "Jan 2027" and "now". */
const isValue = (cell: string): boolean =>
  isFigure(cell) || /^(now|today)$|^\p{L}+\.? \d[\d, ]*$|^\d+[ -]\p{L}+([ -]\d+)?$/iu.test(cell);

const filled = (cells: string[]): string[] => cells.filter(Boolean);
const asText = (cells: string[]): string => filled(cells).join(' ');
const isComment = ([first = '', ...rest]: string[]): boolean =>
  isCaption(first) || (/^(#|\/\/) ?\S/.test(first) && !(isFigure(first) && rest.length));

/** Also the rate that a sheet keeps beside its totals. */
const TOTAL = /^(grand |sub-?)?(totals?|totaux|sum|somme|net|npv|irr|discount rate)\b[a-z @\d%()]{0,20}:?$/;
const isTotal = (cells: string[]): boolean => TOTAL.test(plainWords(filled(cells)[0] ?? ''));

/** A textbook often sets the years across the top. */
function upright(lines: string[][]): string[][] {
  const top = lines.findIndex((cells) => filled(cells.slice(1)).length > 1);
  const [[corner = '', ...across] = [], ...below] = lines.slice(top);
  const isTimeRow = corner
    ? /year|quarter|month|week|day|time|period|number/.test(meaningOf(corner) ?? '')
    : true;
  const isAcross =
    top >= 0 &&
    isTimeRow &&
    !isValue(corner) &&
    below.length > 0 &&
    filled(across).every(isValue) &&
    below.every(([label = '']) => !isValue(label) && (corner || label));
  if (!isAcross) return lines;
  const turned = [corner, ...across].map((_, index) => lines.slice(top).map((cells) => cells[index] ?? ''));
  // A row that outruns the years is left as it came, to be refused.
  const isWhole = below.every((cells) => !filled(cells.slice(turned.length)).length);
  return isWhole ? [...lines.slice(0, top), ...turned] : lines;
}

/** The first line of figures. A line such as "Rate, 7%" above a heading is not it. */
function firstRow(lines: string[][]): number {
  const isData = (cells: string[]): boolean => !isComment(cells) && cells.some(isFigure);
  const isHeading = (cells: string[]): boolean => !isData(cells) && cells.filter(meaningOf).length > 1;
  const heading = lines.findIndex(isHeading);
  const isAboveAll = !lines.slice(0, Math.max(heading, 0)).some((cells) => isFigure(filled(cells)[0] ?? ''));
  return lines.findIndex((cells, index) => (index > heading || !isAboveAll) && isData(cells));
}

const THOUSANDS = /^\d{3}(\.\d+)?\)?$/;

/** Puts "-5" and "000" together again, where only one way of doing so gives the row its width. */
function rejoined(cells: string[], width: number): string[] {
  const joints = cells.flatMap((cell, index) =>
    index > 1 && THOUSANDS.test(cell) && /^\D*\d{1,3}$/.test(cells[index - 1] ?? '') ? index : [],
  );
  const sure = joints.filter((index) => cells[index]?.startsWith('0'));
  const chosen = [joints, sure].find((some) => cells.length - some.length === width) ?? [];
  return cells.reduce<string[]>(
    (row, cell, index) =>
      chosen.includes(index) ? [...row.slice(0, -1), `${row.at(-1)},${cell}`] : [...row, cell],
    [],
  );
}

/** Where a row's cells cannot be matched to the columns, each gets them all, so that the row is refused. */
function fitted(cells: string[], width: number, mark: Grid['mark']): string[] {
  const row = mark === ',' && cells.length > width ? rejoined(cells, width) : cells;
  const isRagged = filled(row.slice(width)).length > 0 || (mark === ' ' && row.length < width && width > 2);
  if (!isRagged) return row;
  const rest = `${filled(row.slice(1)).join(' | ')} |`;
  return Array.from({ length: width }, (_, index) => (index ? rest : (row[0] ?? '')));
}

function widthOf(heading: string[], body: string[][], mark: Grid['mark']): number {
  const widths = body.map((cells) => cells.length).sort((a, b) => a - b);
  if (mark === ',') return heading.length || Math.max(2, widths[0] ?? 0);
  if (mark === ' ') return Math.max(heading.length, widths[widths.length >> 1] ?? 0);
  return Math.max(heading.length, widths.at(-1) ?? 0);
}

/** "Year Cash flow", with single spaces, where it can be cut into that many headings that mean something. */
function spacedHeading(line: string, width: number): string[] | undefined {
  if (width === 1) return meaningOf(line) ? [line] : undefined;
  for (const { index } of line.slice(0, 80).matchAll(/ (?!\()/g)) {
    const rest =
      meaningOf(line.slice(0, index)) && width < 7 && spacedHeading(line.slice(index + 1), width - 1);
    if (rest) return [line.slice(0, index), ...rest];
  }
  return undefined;
}

/** Takes the heading, which may run over two lines, off the end of the lines above the figures. */
function takeHeading(above: string[][], body: string[][], mark: Grid['mark']): string[] {
  const isCells = (cells?: string[]): cells is string[] =>
    !!cells && !isComment(cells) && filled(cells.slice(1)).length > 0 && !cells.some(isFigure);
  const last = above.at(-1);
  if (isCells(last)) {
    above.pop();
    const upper = above.at(-1);
    if (mark !== '\t' || !isCells(upper)) return last;
    above.pop();
    return (upper.length > last.length ? upper : last).map((_, index) =>
      asText([upper[index] ?? '', last[index] ?? '']),
    );
  }
  const spaced =
    mark === ' ' && last && !isComment(last) && spacedHeading(asText(last), widthOf([], body, mark));
  if (spaced) above.pop();
  return spaced || [];
}

/** Finds the heading and the rows in pasted text. Undefined if it has no figures, or only one. */
export function tableIn(pasted: string): Table | undefined {
  const { lines: asPasted, mark } = gridOf(pasted);
  const lines = upright(asPasted);
  const start = firstRow(lines);
  if (start < 0) return undefined;
  const end = lines.findLastIndex((cells) => !isComment(cells) && cells.some(isValue)) + 1;
  const [above, within] = [lines.slice(0, start), lines.slice(start, end)];
  const isAside = (cells: string[]): boolean => isComment(cells) || isTotal(cells);
  const rows = within.filter((cells) => !isAside(cells));
  const heading = takeHeading(above, rows, mark);
  const body = rows.filter((cells) => asText(cells) !== asText(heading));
  if (filled(body.flat()).length < 2) return undefined;

  const width = widthOf(heading, body, mark);
  const even = body.map((cells) => fitted(cells, width, mark));
  return {
    columns: Array.from({ length: width }, (_, index) => ({
      heading: heading[index] ?? '',
      cells: even.map((cells) => cells[index] ?? ''),
    })).filter(({ heading, cells }) => heading || cells.some(Boolean)),
    titles: above.map(asText),
    footers: [...within.filter(isAside), ...lines.slice(end)].map(asText),
  };
}

/** Whether at least half of a column's filled cells pass. */
export function mostly({ cells }: Column, passes: (cell: string) => unknown): boolean {
  const used = filled(cells);
  return used.length > 0 && used.filter(passes).length * 2 >= used.length;
}

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth'];

/** How a sentence names a column. */
export function columnName({ columns }: Table, index: number): string {
  const heading = columns[index]?.heading;
  return heading
    ? quoted(heading)
    : ORDINALS[index]
      ? `the ${ORDINALS[index]} column`
      : `column ${index + 1}`;
}
