import type { Cell, Table } from '../example/outcome';

/** A short table whose rows are all at hand. */
export function listTable(caption: string, columns: string[], rows: Cell[][]): Table {
  return { caption, columns, length: rows.length, row: (index) => rows[index] ?? [] };
}
