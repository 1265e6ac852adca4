import type { Cell, Table } from '../example/outcome';

/** A short table whose rows are all at hand. */
export function listTable(caption: string, columns: string[], rows: Cell[][], note?: string): Table {
  return { caption, columns, note, length: rows.length, row: (index) => rows[index] ?? [] };
}
