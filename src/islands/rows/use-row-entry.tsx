import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { RowEntry } from '../../kit/inputs/rows/row-entry';
import type { Cells } from '../../kit/inputs/rows/row-text';
import { MOST_ROWS, type RowsInput, tooManyRows } from '../../kit/inputs/rows/rows-input';
import type { Paste } from '../../kit/inputs/rows/typed-rows';
import type { Reading } from '../../numbers/reading';
import { announce } from '../runtime/dom';

/** Lets rows be typed in words, and pasted. The readers load on first use. */
export interface EntryOptions {
  /** Sentences to imitate. */
  samples: [string, ...string[]];
  /** The box shows only for text that was pasted into a row and refused. */
  isFolded?: boolean;
  load(rows: Cells[]): Promise<RowEntry>;
}

/** A button beside a notice: other rows for the list, or something to do. */
export type Offer = [label: string, act: Cells[] | (() => void)];

export interface Draft {
  text: string;
  refusal?: string;
}

interface List<Row> {
  input: RowsInput<Row>;
  noun: string;
  entry?: EntryOptions | undefined;
  keepsFirst?: boolean | undefined;
  rows(): Cells[];
  report(message: string, changed: Cells[], offers: Offer[], before: Cells[]): void;
  /** The panel has closed, and focus needs somewhere to go. */
  refocus(): void;
}

type Tools = typeof import('./PastePanel') & { entry: RowEntry };

/** Where new rows come from. They join the rows from `before` them, to which Undo goes back. */
interface Source {
  tools: Tools;
  /** What was entered, until it has become rows. */
  text: string;
  paste?: Paste;
  before?: Cells[];
}

/** A table that is open for the reader to say what its columns are. */
type Waiting = Source & { paste: Paste; isAlone?: boolean };

interface Entering {
  draft: Draft;
  setDraft(draft: Draft): void;
  enter(text: string): void;
  preload(): void;
  panel: JSX.Element | undefined;
}

export function useRowEntry<Row>({
  input,
  noun,
  entry,
  keepsFirst,
  rows,
  report,
  refocus,
}: List<Row>): Entering {
  const [draft, setDraft] = useState<Draft>({ text: '' });
  const [waiting, setWaiting] = useState<Waiting>();

  const load = async (from: EntryOptions): Promise<Tools> => {
    const [tools, loaded] = await Promise.all([import('./PastePanel'), from.load(rows())]);
    return { ...tools, entry: loaded };
  };

  /** Text that made no rows goes back in the box, ahead of anything typed since. */
  const giveBack = (text: string, refusal?: string): void => {
    setDraft((now) => ({ text: now.text ? `${text}\n${now.text}` : text, ...(refusal && { refusal }) }));
    if (refusal) announce(refusal);
  };

  function add(found: Reading<Cells[]>, source: Source, isAlone = false): void {
    const { tools, paste, text, before = rows() } = source;
    if (!found.ok) return giveBack(text, found.message);
    const count = found.value.length;
    const joined = tools.entry.join?.(before, found.value) ?? [...before, ...found.value];
    // Rows that fit only by themselves take the list's place, which can be undone.
    const isRoom = joined.length <= MOST_ROWS;
    if (!isRoom && count === 1) return giveBack(text, tooManyRows(joined.length));
    const added = `${count} ${noun}${count > 1 ? 's' : ''}`;
    const done = isAlone
      ? `Kept only the ${added} added.`
      : isRoom
        ? `Added ${added}.`
        : `The most is ${MOST_ROWS}, so these ${added} replaced the others.`;
    const changed = isAlone || !isRoom ? found.value : joined;
    const offers: Offer[] = [];
    if (paste) offers.push(['Change', () => setWaiting({ tools, paste, text: '', before, isAlone })]);
    if (changed.length > count && (!keepsFirst || found.value[0] === joined[0]))
      offers.push([
        count > 1 ? 'Keep only these' : 'Keep only this',
        () => add(found, { ...source, before }, true),
      ]);
    report(found.note ? `${done} ${found.note}` : done, changed, offers, before);
  }

  function settle(next: Waiting): void {
    const { tools, paste } = next;
    const found = tools.pastedRows(paste, input.row, tools.entry);
    // A fault may be in the columns, so it keeps a table open that has a heading or more than two of them.
    const { columns } = paste.table;
    const mayBeColumns = columns.length > 2 || columns.some(({ heading }) => heading);
    if (paste.doubts.length || (!found.ok && mayBeColumns)) return setWaiting(next);
    setWaiting(undefined);
    add(found, next, next.isAlone);
  }

  function enter(text: string): void {
    if (!entry) return;
    setDraft({ text: waiting?.text ?? '' });
    setWaiting(undefined);
    load(entry).then(
      (tools) => {
        const found = tools.typedRows(text, input.row, tools.entry);
        if ('table' in found) settle({ tools, paste: found, text });
        else add(found, { tools, text });
      },
      () =>
        giveBack(
          text,
          'The part of the page that reads this did not load. Check your connection, then reload.',
        ),
    );
  }

  function panelFor(shown: Waiting): JSX.Element {
    const { tools, paste, text } = shown;
    const found = tools.pastedRows(paste, input.row, tools.entry);
    return (
      <tools.PastePanel
        paste={paste}
        roles={tools.entry.roles}
        outcome={{ ok: found.ok, text: found.ok ? (found.note ?? '') : found.message }}
        onChange={(changed) => setWaiting({ ...shown, paste: changed })}
        onUse={(changed) => {
          if (!changed.doubts.length) refocus();
          settle({ ...shown, paste: changed });
        }}
        onCancel={() => {
          refocus();
          setWaiting(undefined);
          if (text) giveBack(text);
        }}
      />
    );
  }

  return {
    draft,
    setDraft,
    enter,
    // A failure shows when the text is entered.
    preload: () => void (entry && load(entry).catch(() => undefined)),
    panel: waiting && panelFor(waiting),
  };
}
