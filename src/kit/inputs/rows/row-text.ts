// A list of rows as one line of text: ";" parts the rows and ":" their cells. A backslash shields either, so
// that whatever is typed in a cell comes back from a link.

export type Cells = string[];

/** Blank rows are dropped. The last of `width` cells keeps any surplus, so that it is refused and not lost. */
export function splitRows(text: string, width: number): Cells[] {
  const rows: Cells[] = [];
  let cells: Cells = [];
  let cell = '';
  for (const token of [...(text.match(/\\[\\:;]|[^\\:;]+|[\\:;]/g) ?? []), ';']) {
    if (token === ';') {
      if (cells.length || cell.trim()) rows.push([...cells, cell]);
      [cells, cell] = [[], ''];
    } else if (token === ':' && cells.length < width - 1) {
      cells.push(cell);
      cell = '';
    } else cell += token.length === 2 ? token.replace(/^\\/, '') : token;
  }
  return rows;
}

export function joinRows(rows: Cells[]): string {
  return rows.map((cells) => cells.map((cell) => cell.replace(/[\\:;]/g, '\\$&')).join(':')).join(';');
}
