import type { Decimal } from '../../../engine/basics/decimal';
import type { Reading } from '../../../numbers/reading';
import type { Amount } from '../../../numbers/tables/amount-cells';
import type { Clock } from '../../../numbers/tables/guess-time';
import type { Guess, Layout, Role } from '../../../numbers/tables/layout';
import type { Table } from '../../../numbers/tables/table';
import { refuse } from '../../../numbers/typed-text';
import type { Cells } from './row-text';

/** How the rows of one list are typed as sentences, or pasted as a table. */
export interface RowEntry {
  /** The rows that a lowercase sentence names, or undefined if it has some other shape. */
  fromSentence(sentence: string): Reading<Cells[]> | undefined;
  /** What to do instead of text that is neither. */
  help: string;
  /** What the reader can say that a column is. */
  roles: Role[];
  clock: Clock;
  /** Works out the other columns, given the guess at the time. */
  guess(table: Table, time: Guess): Guess;
  /** The rows of each line, which may be none, and in words where they came from. */
  fromTable(table: Table, layout: Layout): Reading<{ lines: Cells[][]; says: string[] }>;
  /** Puts new rows among the old, if not simply after them. */
  join?(old: Cells[], added: Cells[]): Cells[];
}

export const NO_TIMES = refuse('Choose the column that says when.');

/** The rows of a list of amounts at times. A time is its years, or text that could not be read. */
export function timedRows(
  when: { times: (Decimal | string)[]; says: string } | undefined,
  what: { amounts: Amount[][]; says: string } | undefined,
  timeCell: (time: Decimal | string) => string,
  amountCell: (amount: Amount) => string,
): ReturnType<RowEntry['fromTable']> {
  if (!when || !what) return when ? refuse('Choose the column that holds the amounts.') : NO_TIMES;
  const lines = when.times.map((time, line) => {
    const amounts = what.amounts[line]?.map(amountCell) ?? [];
    // Words among the figures, such as "Outflows", may change what follows, so they stay to be marked.
    const isWords = !amounts.length && typeof time === 'string' && /\p{L}/u.test(time);
    return (isWords ? [''] : amounts).map((amount) => [timeCell(time), amount]);
  });
  return { ok: true, value: { lines, says: [when.says, what.says] } };
}
