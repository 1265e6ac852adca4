import type { ComponentChildren, JSX } from 'preact';
import type { Input } from '../../kit/inputs/input';
import type { Cells } from '../../kit/inputs/rows/row-text';

/** One row of a list, as the sentence that edits it sees it. */
export interface EditedRow<Row = unknown> {
  index: number;
  cells: Cells;
  /** Absent while the row is refused. */
  value: Row | undefined;
  /** "row 2", to end a control's label. */
  name: string;
  /** The cell to blame, and the id of the message that says why. */
  fault: { cell: number; messageId: string } | undefined;
  edit(change: (cells: Cells) => Cells, isTyping: boolean): void;
}

interface CellProps {
  line: EditedRow;
  cell: number;
  label: string;
  /** What the control shows, if not the cell's own text. */
  text?: string;
  /** The row's cells after an entry, if it does more than replace this one. */
  write?(text: string, cells: Cells): Cells;
  symbol?: Input<unknown>['symbol'];
}

export function withCell(cells: Cells, cell: number, text: string): Cells {
  return Array.from({ length: Math.max(cells.length, cell + 1) }, (_, index) =>
    index === cell ? text : (cells[index] ?? ''),
  );
}

interface Control {
  value: string;
  autocomplete: 'off';
  'aria-label': string;
  'aria-invalid': true | undefined;
  'aria-describedby': string | undefined;
  onInput(event: { currentTarget: { value: string } }): void;
}

function controlOf({ line, cell, label, write }: CellProps, text: string, isTyping: boolean): Control {
  const fault = line.fault?.cell === cell ? line.fault : undefined;
  return {
    value: text,
    autocomplete: 'off',
    'aria-label': `${label}, ${line.name}`,
    'aria-invalid': !!fault || undefined,
    'aria-describedby': fault?.messageId,
    onInput({ currentTarget: { value } }) {
      line.edit((cells) => write?.(value, cells) ?? withCell(cells, cell, value), isTyping);
    },
  };
}

type TextProps = CellProps &
  Pick<Input<unknown>, 'units' | 'keypad'> & { /** Stays on its line. */ children?: ComponentChildren };

/** A typed cell, which looks like any other field. */
export function TextCell(props: TextProps): JSX.Element {
  const { line, cell, text = line.cells[cell] ?? '', symbol = 'other', units, keypad, children } = props;
  const [before, after] = units?.(text) ?? [];
  return (
    <label class={`field q-${symbol}`}>
      {children && <span class="row-word">{children} </span>}
      {before}
      <span class="field-box" data-text={text}>
        <input
          {...controlOf(props, text, true)}
          type="text"
          inputMode={keypad ? 'decimal' : 'text'}
          autocapitalize="off"
          enterKeyHint="done"
          spellcheck={false}
        />
      </span>
      {after}
    </label>
  );
}

export function ChoiceCell(
  props: CellProps & { options: [value: string | number, label: string][] },
): JSX.Element {
  const { line, cell, text = line.cells[cell] ?? '', symbol = 'other', options } = props;
  const chosen = options.find(([value]) => String(value) === text);
  return (
    <span class={`field q-${symbol}`}>
      <span class="field-box field-choice" data-text={chosen?.[1] ?? text}>
        <select {...controlOf(props, text, false)}>
          {[...options, ...(chosen ? [] : [[text, text]])].map(([value, label]) => (
            <option value={value}>{label}</option>
          ))}
        </select>
      </span>
    </span>
  );
}
