import type { Reading } from '../../../numbers/reading';
import { guessTime, withTimes } from '../../../numbers/tables/guess-time';
import {
  choosing,
  type Doubt,
  type Guess,
  type Layout,
  placed,
  type Role,
} from '../../../numbers/tables/layout';
import { columnName, type Table, tableIn } from '../../../numbers/tables/table';
import { quoted, refuse } from '../../../numbers/typed-text';
import type { RowEntry } from './row-entry';
import type { Cells } from './row-text';
import { MOST_ROWS, type RowKind, tooManyRows } from './rows-input';

/** A pasted table, with what its columns are taken to be. No row is made while a doubt is left. */
export interface Paste extends Guess {
  table: Table;
}

const LONGEST_SENTENCE = 200;

/** Room for a whole mortgage's schedule, of which a few lines have a lump sum. */
const LONGEST_PASTE = 200_000;
const MOST_LINES = 3000;
const LONGEST_LINE = 1500;

/** Good rows come in the site's own style, and bad ones as they were, for the editor to mark. */
function shown<Row>(rows: Cells[], kind: RowKind<Row>, note: string): Reading<Cells[]> {
  if (rows.length > MOST_ROWS) return refuse(tooManyRows(rows.length));
  const value = rows.map((cells) => {
    const reading = kind.read(cells);
    return reading.ok ? kind.show(reading.value) : cells;
  });
  return { ok: true, value, ...(note && { note }) };
}

const some = (names: string[]): string[] =>
  names.length > 4 ? [...names.slice(0, 3), `${names.length - 3} more`] : names;

/** The rows that a layout gives. The note says where they came from, and names all that was left out. */
export function pastedRows<Row>(
  { table, layout }: Pick<Paste, 'table' | 'layout'>,
  kind: RowKind<Row>,
  entry: RowEntry,
): Reading<Cells[]> {
  const read = entry.fromTable(table, layout);
  if (!read.ok) return read;
  const { lines, says } = read.value;
  const empty = lines.filter((rows) => !rows.length).length;
  if (empty === lines.length) return refuse('Read that way, no line has an amount.');
  const unused = placed(table).filter(({ index }) => (layout[index] ?? 'unused') === 'unused');
  const leftOut = [
    ...some(unused.map(({ index }) => columnName(table, index))),
    ...some([...table.titles, ...table.footers].map((line) => `the line ${quoted(line)}`)),
    ...(empty ? [`${empty} ${empty > 1 ? 'lines that come' : 'line that comes'} to nothing`] : []),
  ];
  const note = `${says.join('; ')}.${leftOut.length ? ` Left out: ${leftOut.join(', ')}.` : ''}`;
  return shown(lines.flat(), kind, note);
}

/** The paste once the reader has answered its first doubt. A doubt about a column that is now left out goes too. */
export function answered({ table, layout, doubts }: Paste, change: Layout): Paste {
  const dropped = Object.keys(change).filter((index) => change[+index] === 'unused');
  const isMoot = ({ answers }: Doubt): boolean =>
    answers.every(([, other]) => Object.keys(other).some((index) => dropped.includes(index)));
  return {
    table,
    layout: { ...layout, ...change },
    doubts: doubts.slice(1).filter((doubt) => !isMoot(doubt)),
  };
}

export const isAbout = ({ answers }: Doubt, column: number): boolean =>
  answers.some(([, change]) => column in change);

/** The paste once the reader has said what a column is. That ends the doubts about it, and the guesses that stood in for an answer. */
export function withRole({ table, layout, doubts }: Paste, column: number, role: Role): Paste {
  const ended = doubts.filter((doubt) => isAbout(doubt, column));
  const rivals = placed(table).filter(({ index }) => ended.some((doubt) => isAbout(doubt, index)));
  return {
    table,
    layout: { ...layout, ...choosing(rivals, { [column]: role }) },
    doubts: doubts.filter((doubt) => !ended.includes(doubt)),
  };
}

function pasteIn(text: string, entry: RowEntry): Paste | undefined {
  const found = tableIn(text);
  const table = found && withTimes(found, entry.clock);
  return table && { table, ...entry.guess(table, guessTime(table, entry.clock)) };
}

const plainSentence = (line: string): string =>
  line
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/^ |[ .]+$/g, '');

/** The rows in typed sentences, or the table in pasted text, or why it is neither. */
export function typedRows<Row>(text: string, kind: RowKind<Row>, entry: RowEntry): Reading<Cells[]> | Paste {
  const asTyped = text.length > LONGEST_PASTE ? undefined : text.split(/[\r\n]+/);
  if (!asTyped || asTyped.length > MOST_LINES || asTyped.some((line) => line.length > LONGEST_LINE))
    return refuse(`That is too long. Paste at most ${MOST_ROWS} rows.`);
  const lines = text.split(/[\r\n]+|[.;] +(?=[a-z]{3})/i).filter((line) => line.trim());
  const hasTabs = text.includes('\t');
  const sentences = lines.map((line) =>
    line.length > LONGEST_SENTENCE || hasTabs ? undefined : entry.fromSentence(plainSentence(line)),
  );
  const understood = sentences.filter((reading) => reading !== undefined);
  if (understood.length && understood.length === lines.length) {
    const refusal = understood.find((reading) => !reading.ok);
    if (refusal) return refusal;
    const rows = understood.flatMap((reading) => (reading.ok ? reading.value : []));
    const notes = new Set(understood.flatMap((reading) => (reading.ok && reading.note) || []));
    // One sentence is quicker to mend where it was typed.
    const only = lines.length === 1 ? kind.read(rows[0] ?? []) : undefined;
    return only && !only.ok ? only : shown(rows, kind, [...notes].join(' '));
  }
  // One line is a table only if something plainly parts its cells.
  const isLoose = lines.length === 1 && !/[\t;|]|^[^a-z]*,/i.test(text);
  const paste = understood.length * 2 >= lines.length || isLoose ? undefined : pasteIn(text, entry);
  if (paste) return paste;
  const unread = (lines[sentences.indexOf(undefined)] ?? text).trim();
  return refuse(unread ? `Can’t read ${quoted(unread)}. ${entry.help}` : entry.help);
}
