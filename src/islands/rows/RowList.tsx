import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Cells, joinRows, splitRows } from '../../kit/inputs/rows/row-text';
import { MOST_ROWS, type RowsInput, tooManyRows } from '../../kit/inputs/rows/rows-input';
import { announce, findAll } from '../runtime/dom';
import type { Part, PartProps } from '../runtime/example';
import type { EditedRow } from './cells';
import { pastedBlock, RowEntryBox } from './RowEntryBox';
import { RowLine } from './RowLine';
import { type EntryOptions, type Offer, useRowEntry } from './use-row-entry';

/** Tells apart the copy of a view that stands in a lesson's prose. A list there has no tools but adding and removing. */
type Placed = PartProps<{ place?: string | undefined }>;

interface Props<Row> {
  name: string;
  input: RowsInput<Row>;
  /** What one row is called: "row", "rate". */
  noun: string;
  /** A row as a sentence of `TextCell`s and `ChoiceCell`s. */
  sentence(line: EditedRow<Row>): ComponentChildren;
  addLabel: string;
  /** A likely row to follow these, for the reader to type over. */
  next(rows: Row[]): Cells;
  entry?: EntryOptions;
  /** What else a row's sentence depends on. */
  context?: unknown;
  /** Stands under the rows. */
  children?: ComponentChildren;
  /** The first row cannot be removed. */
  keepsFirst?: boolean;
}

/** A change to the list as a whole, and the ways back from it. It lasts while the list's text is still `after`. */
interface Notice {
  message: string;
  after: string;
  offers: Offer[];
}

/** The editor of a row-list input. The input's text is the only state, so links, Reset and prompts need nothing more. */
export function RowList<Row>(props: Placed & Props<Row>): JSX.Element {
  const { example, name, input, noun, sentence, addLabel, next, entry, keepsFirst, place, context } = props;
  const id = `${example.definition.id}-${name}${place ? `-${place}` : ''}`;
  const text = example.texts[name] ?? '';
  const all = splitRows(text, input.row.width);
  const rows = all.slice(0, MOST_ROWS);
  const readings = input.readEach(rows);

  const root = useRef<HTMLDivElement>(null);
  const latest = useRef(all);
  latest.current = all;
  const typingIn = useRef<number>();
  const toFocus = useRef<string>();
  const [notice, setNotice] = useState<Notice>();

  const commit = (changed: Cells[], isTyping = false): void =>
    example.set({ [name]: joinRows((latest.current = changed)) }, isTyping ? name : undefined);

  const report = (message: string, changed: Cells[], offers: Offer[] = [], before = latest.current): void => {
    const undo: Offer[] = changed === before ? [] : [['Undo', before]];
    setNotice({ message, after: joinRows(changed), offers: [...offers, ...undo] });
    announce(message);
    commit(changed);
  };

  const remove = (index: number): void => {
    const left = latest.current.filter((_, each) => each !== index);
    toFocus.current = index < left.length ? `li:nth-child(${index + 1}) > button` : '.row-add';
    report(`Removed ${noun} ${index + 1}.`, left);
  };

  const add = (): void => {
    if (all.length >= MOST_ROWS) return report(tooManyRows(all.length + 1), all);
    toFocus.current = 'li:last-child input';
    commit([...all, next(readings.flatMap((reading) => (reading.ok ? [reading.value] : [])))]);
  };

  const { draft, setDraft, enter, preload, panel } = useRowEntry({
    ...{ input, noun, entry, keepsFirst, report },
    rows: () => latest.current,
    refocus: () => (toFocus.current = '.row-add'),
  });

  const onPaste = (event: ClipboardEvent): void => {
    const block = entry && pastedBlock(event);
    if (!block) return;
    event.preventDefault();
    const isIntoDraft = event.target instanceof HTMLTextAreaElement;
    const { selectionStart: from, selectionEnd: to } = event.target as HTMLTextAreaElement;
    enter(isIntoDraft ? draft.text.slice(0, from) + block + draft.text.slice(to) : block);
  };

  // A message that appeared mid-click would move the target from under the pointer; the pause will show it.
  const settle = (): void =>
    example.set({}, example.typing && document.querySelector(':active') ? name : undefined);

  // Text typed before the scripts arrived, which the first redraw would wipe.
  useLayoutEffect(() => {
    const typed = findAll<HTMLInputElement>(root.current ?? document, 'li input').filter(
      (box) => box.value !== box.defaultValue,
    );
    for (const box of typed) box.dispatchEvent(new Event('input'));
  }, []);

  useLayoutEffect(() => {
    const target = toFocus.current && root.current?.querySelector<HTMLElement>(toFocus.current);
    toFocus.current = undefined;
    if (target) target.focus();
    if (target instanceof HTMLInputElement) target.select();
  });

  // A bad row has its own message. This is for a fault of the list as a whole, or of the example.
  const reading = example.readings[name];
  const isTooMany = all.length > MOST_ROWS;
  const isWhole = isTooMany || readings.every(({ ok }) => ok);
  const isRefused = reading && !reading.ok && !(example.typing === name && reading.unfinished);
  const firstFault = `${id}-${readings.findIndex(({ ok }) => !ok) + 1}-message`;
  const offer = (label: string, act: () => void): JSX.Element => (
    <button
      type="button"
      class="quiet"
      onClick={() => {
        toFocus.current = '.row-add';
        act();
      }}
    >
      {label}
    </button>
  );

  return (
    <div
      ref={root}
      id={id}
      class="row-list"
      role="group"
      aria-label={input.label}
      data-rows={name}
      onPaste={onPaste}
    >
      <ol onFocusOut={settle} onKeyDown={(event) => event.key === 'Enter' && example.set({})}>
        {readings.map((each, index) => (
          <RowLine
            {...{ index, sentence, context }}
            id={`${id}-${index + 1}-message`}
            name={`${noun} ${index + 1}`}
            cells={rows[index] ?? []}
            reading={each}
            isTyping={example.typing === name && typingIn.current === index}
            edit={(change, isTyping) => {
              typingIn.current = index;
              commit(
                latest.current.map((cells, other) => (other === index ? change(cells) : cells)),
                isTyping,
              );
            }}
            remove={keepsFirst && !index ? undefined : () => remove(index)}
          />
        ))}
      </ol>
      {isRefused && isWhole && (
        <p id={`${id}-message`} class="field-message refusal">
          {reading.message}{' '}
          {isTooMany &&
            offer(`Keep the first ${MOST_ROWS}`, () => report(`Kept the first ${MOST_ROWS}.`, rows))}
        </p>
      )}
      {props.children}
      {notice?.after === text && !panel && (
        <p class="field-message row-notice">
          {notice.message}{' '}
          {notice.offers.map(([label, act]) => offer(label, Array.isArray(act) ? () => commit(act) : act))}
        </p>
      )}
      {panel}
      <div class="row-tools needs-script">
        <button type="button" class="quiet row-add" onClick={add}>
          {addLabel}
        </button>
        {!place &&
          !keepsFirst &&
          all.length > 1 &&
          offer('Clear', () => report(`Removed every ${noun}.`, []))}
        {!place && (
          <details>
            <summary>As text</summary>
            <input
              class="control"
              name={name}
              value={text}
              autocomplete="off"
              autocapitalize="off"
              spellcheck={false}
              aria-label={`${input.label}, as text`}
              aria-invalid={isRefused || undefined}
              aria-describedby={isRefused ? (isWhole ? `${id}-message` : firstFault) : undefined}
              onInput={(event) => example.set({ [name]: event.currentTarget.value })}
            />
          </details>
        )}
      </div>
      {entry && (!(place || entry.isFolded) || draft.text) && (
        <RowEntryBox
          {...draft}
          id={`${id}-entry`}
          samples={entry.samples}
          onFocus={preload}
          onType={(typed) => setDraft({ text: typed })}
          onEnter={enter}
        />
      )}
    </div>
  );
}

/** For a view's `watches`: a list is redrawn only for a change of its own. */
export const watchesRows =
  (name: string) =>
  ({ example }: PartProps): unknown[] => [
    example.texts[name],
    example.readings[name],
    example.typing === name,
  ];

/** A view that is one list, and depends on no other input. */
export function rowListView<Row>(list: Props<Row>): Part {
  const View = (props: Placed): JSX.Element => <RowList {...props} {...list} />;
  return Object.assign(View, { watches: watchesRows(list.name) });
}
