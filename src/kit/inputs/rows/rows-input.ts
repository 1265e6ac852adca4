import type { Accepted, Reading, Refusal } from '../../../numbers/reading';
import { refuse } from '../../../numbers/typed-text';
import type { Input, InputOptions } from '../input';
import { type Cells, joinRows, splitRows } from './row-text';

export const MOST_ROWS = 50;

/** Room for the reader's list, and for the variations that a lesson makes of it. */
const MOST_REMEMBERED = MOST_ROWS * 3;

/** Past what fifty rows of the longest cells could hold. */
const MOST_CHARACTERS = 13_000;

/** What is wrong with a row, and in which of its cells. */
export type Fault = Refusal & { cell: number };

export type RowReading<Row> = Accepted<Row> | Fault;

/** One kind of row: how its cells are read, and how it is written in a link, in the editor and in words. */
export interface RowKind<Row> {
  width: number;
  read(cells: Cells): RowReading<Row>;
  write(row: Row): Cells;
  show(row: Row): Cells;
  /** A sentence without its period. */
  inWords(row: Row): string;
  /** A fault that shows only beside the rows before it. */
  clash?(row: Row, earlier: Row[], index: number): Fault | undefined;
  /** The refusal of a list with no rows. Without it, an empty list is allowed. */
  whenEmpty?: string;
}

export interface RowsInput<Row> extends Input<Row[]> {
  row: RowKind<Row>;
  /** Each row by itself, so that a bad one can be marked alone. */
  readEach(rows: Cells[]): RowReading<Row>[];
  inWords(rows: Row[]): string;
}

export const fault = (cell: number, message: string, unfinished = false): Fault => ({
  ...refuse(message, unfinished),
  cell,
});

export const tooManyRows = (count: number): string =>
  `That makes ${count.toLocaleString('en-US')} rows, and the most is ${MOST_ROWS}.`;

type ValuesOf<Readings> = {
  [Cell in keyof Readings]: Readings[Cell] extends Reading<infer Value> ? Value : never;
};

/** Builds a row from its cells' readings, or gives the first of their faults. */
export function fromCells<const Readings extends Reading<unknown>[], Row>(
  readings: Readings,
  build: (...values: ValuesOf<Readings>) => Row,
): RowReading<Row> {
  const values: unknown[] = [];
  const notes: string[] = [];
  let foreignMark: string | undefined;
  for (const [cell, reading] of readings.entries()) {
    if (!reading.ok) return { ...reading, cell };
    values.push(reading.value);
    if (reading.note) notes.push(reading.note);
    foreignMark ??= reading.foreignMark;
  }
  return {
    ok: true,
    value: build(...(values as ValuesOf<Readings>)),
    note: notes.join(' ') || undefined,
    foreignMark,
  };
}

export function rowsInput<Row>(options: InputOptions, row: RowKind<Row>): RowsInput<Row> {
  // A row that an edit left alone keeps its very value, which lets the engine reuse its work on it.
  const recent = new Map<string, RowReading<Row>>();

  function readRow(cells: Cells): RowReading<Row> {
    const key = joinRows([cells]);
    const reading = recent.get(key) ?? row.read(cells);
    // A map keeps the order of setting, so its first key is the one longest unused.
    recent.delete(key);
    recent.set(key, reading);
    if (recent.size > MOST_REMEMBERED) recent.delete(recent.keys().next().value ?? '');
    return reading;
  }

  function readAll(rows: Cells[]): RowReading<Row>[] {
    const earlier: Row[] = [];
    return rows.map((cells, index) => {
      const reading = readRow(cells);
      if (!reading.ok) return reading;
      const clash = row.clash?.(reading.value, earlier, index);
      if (!clash) earlier.push(reading.value);
      return clash ?? reading;
    });
  }

  // The store and each copy of the editor ask about the same list.
  let last: [text: string, readings: RowReading<Row>[]] | undefined;

  function readEach(rows: Cells[]): RowReading<Row>[] {
    const text = joinRows(rows);
    if (last?.[0] !== text) last = [text, readAll(rows)];
    return last[1];
  }

  function read(text: string): Reading<Row[]> {
    if (text.length > MOST_CHARACTERS) return refuse(`That is too long. Use at most ${MOST_ROWS} rows.`);
    const rows = splitRows(text, row.width);
    if (rows.length > MOST_ROWS) return refuse(tooManyRows(rows.length));
    if (!rows.length && row.whenEmpty) return refuse(row.whenEmpty);
    const value: Row[] = [];
    for (const reading of readEach(rows)) {
      if (!reading.ok) return refuse(`Row ${value.length + 1}: ${reading.message}`, reading.unfinished);
      value.push(reading.value);
    }
    return { ok: true, value };
  }

  const inWords = (rows: Row[]): string => rows.map((each) => `${row.inWords(each)}.`).join(' ') || 'None.';
  return {
    ...options,
    kind: 'text',
    row,
    read,
    readEach,
    show: (rows) => joinRows(rows.map(row.show)),
    write: (rows) => joinRows(rows.map(row.write)),
    inFormula: inWords,
    inWords,
  };
}
