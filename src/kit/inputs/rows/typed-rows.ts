import type { Reading } from '../../../numbers/reading';
import { refuse } from '../../../numbers/typed-text';
import { type Headings, pastedRows } from './pasted-rows';
import type { Cells } from './row-text';
import { MOST_ROWS, type RowKind, tooManyRows } from './rows-input';

/** How rows of one kind are typed as sentences, or pasted as two columns. */
export interface RowEntry {
  /** The cells that a sentence names, or undefined if it has some other shape. */
  fromSentence(sentence: string): Cells | undefined;
  /** Sentences to imitate. */
  samples: [string, ...string[]];
  headings: Headings;
  /** Names the two columns: "years, then amounts". */
  columns: string;
  /** Applies the unit that the first column's heading names. */
  underHeading?(cells: Cells, heading: string): Cells;
}

const LONGEST_SENTENCE = 200;
const LONGEST_PASTE = 20_000;

function sentenceCells(line: string, entry: RowEntry): Cells | undefined {
  if (line.length > LONGEST_SENTENCE) return undefined;
  return entry.fromSentence(
    line
      .toLowerCase()
      .replace(/\s+/g, ' ')
      .replace(/^ |[ .]+$/g, ''),
  );
}

function cellsOf<Row>(text: string, kind: RowKind<Row>, entry: RowEntry): Reading<Cells[]> {
  const lines = text.split(/[\r\n]+|[.;] +(?=[a-z]{3})/i).filter((line) => line.trim());
  const sentences = text.includes('\t') ? [] : lines.map((line) => sentenceCells(line, entry));
  const understood = sentences.filter((cells) => cells !== undefined);
  if (understood.length && understood.length === lines.length) {
    // One sentence is quicker to mend where it was typed.
    const only = understood.length === 1 ? kind.read(understood[0] ?? []) : undefined;
    return only && !only.ok ? only : { ok: true, value: understood };
  }
  const pasted =
    understood.length || /^[a-z]+ [^\t\n;]*$/i.test(text.trim())
      ? undefined
      : pastedRows(text, entry.headings);
  if (!pasted) {
    const unread = [...(lines[sentences.indexOf(undefined)] ?? text).trim()].slice(0, 40).join('');
    const help = `Write it like “${entry.samples.join('” or “')}”, or paste two columns: ${entry.columns}.`;
    return refuse(unread ? `Can’t read “${unread}”. ${help}` : help);
  }
  const value = pasted.rows.map((cells) => entry.underHeading?.(cells, pasted.heading) ?? cells);
  const above =
    pasted.skipped === 1 ? 'The heading was' : `The ${pasted.skipped} lines above the figures were`;
  return pasted.skipped ? { ok: true, value, note: `${above} left out.` } : { ok: true, value };
}

/**
 * The rows in typed or pasted text. Good rows come in the site's own style, and bad
 * ones as they were, for the editor to mark.
 */
export function typedRows<Row>(text: string, kind: RowKind<Row>, entry: RowEntry): Reading<Cells[]> {
  if (text.length > LONGEST_PASTE) return refuse(`That is too long. Paste at most ${MOST_ROWS} rows.`);
  const found = cellsOf(text, kind, entry);
  if (!found.ok) return found;
  if (found.value.length > MOST_ROWS) return refuse(tooManyRows(found.value.length));
  const value = found.value.map((cells) => {
    const reading = kind.read(cells);
    return reading.ok ? kind.show(reading.value) : cells;
  });
  return { ...found, value };
}
