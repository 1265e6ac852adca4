import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Cells, joinRows } from '../../kit/inputs/rows/row-text';
import type { RowReading } from '../../kit/inputs/rows/rows-input';
import { FieldMessage } from '../parts/FieldMessage';
import type { EditedRow } from './cells';

interface Props<Row> {
  id: string;
  index: number;
  name: string;
  cells: Cells;
  reading: RowReading<Row>;
  isTyping: boolean;
  /** What else the sentence depends on. */
  context: unknown;
  sentence(line: EditedRow<Row>): ComponentChildren;
  edit: EditedRow['edit'];
  remove: (() => void) | undefined;
}

/** One row, with its own message. It is redrawn only when it changes, so `edit` and `remove` must not go stale. */
export function RowLine<Row>({
  id,
  index,
  name,
  cells,
  reading,
  isTyping,
  context,
  sentence,
  edit,
  remove,
}: Props<Row>): JSX.Element {
  const isRefused = !reading.ok && !(isTyping && reading.unfinished);
  const message = reading.ok ? !isTyping && reading.note : isRefused && reading.message;
  const fault = isRefused ? { cell: reading.cell, messageId: id } : undefined;

  return useMemo(
    () => (
      <li>
        <div class="row-sentence">
          {sentence({ index, cells, name, fault, edit, value: reading.ok ? reading.value : undefined })}
        </div>
        {remove && (
          <button
            type="button"
            class="icon-button needs-script"
            aria-label={`Remove ${name}`}
            onClick={remove}
          >
            <svg viewBox="0 0 20 20" aria-hidden="true">
              <path d="m6 6 8 8m0-8-8 8" />
            </svg>
          </button>
        )}
        {message && <FieldMessage id={id} reading={reading} />}
      </li>
    ),
    [joinRows([cells]), message, fault?.cell, reading.ok, !remove, context],
  );
}
