import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { answered, isAbout, type Paste, withRole } from '../../kit/inputs/rows/typed-rows';
import { placed, type Role, ROLE_NAMES } from '../../numbers/tables/layout';
import { columnName } from '../../numbers/tables/table';
import { addStyles } from '../chrome/add-styles';
import styles from '../../styles/example/paste.css?inline';

export { pastedRows, typedRows } from '../../kit/inputs/rows/typed-rows';

const SHOWN_LINES = 3;

interface Props {
  paste: Paste;
  roles: Role[];
  /** What the columns come to as they are set, or why they come to nothing. */
  outcome: { ok: boolean; text: string };
  onChange(paste: Paste): void;
  onUse(paste: Paste): void;
  onCancel(): void;
}

/** A pasted table that waits for the reader: one question at a time, and a choice over each column. */
export function PastePanel({ paste, roles, outcome, onChange, onUse, onCancel }: Props): JSX.Element {
  const { table, layout, doubts } = paste;
  const [doubt] = doubts;
  const prompt = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => {
    addStyles(styles);
    if (!prompt.current?.parentElement?.querySelector('select:focus')) prompt.current?.focus();
  }, [doubt]);
  const more = (table.columns[0]?.cells.length ?? 0) - SHOWN_LINES;

  return (
    <div class="paste-panel" data-paste="asking" role="group" aria-label="The pasted table">
      <p ref={prompt} class="paste-question" tabIndex={-1}>
        {doubt?.question ?? 'What is each column?'}
      </p>
      {doubt && (
        <p class="paste-actions">
          {doubt.answers.map(([label, change]) => (
            <button type="button" onClick={() => onUse(answered(paste, change))}>
              {label}
            </button>
          ))}
        </p>
      )}
      <ul>
        {placed(table).map(({ index, heading, cells }) => {
          const isAsked = doubts.some((each) => isAbout(each, index));
          return (
            <li>
              <span>
                {heading && <b>{heading} </b>}
                {cells
                  .slice(0, SHOWN_LINES)
                  .map((cell) => cell || '–')
                  .join(' · ')}
                {more > 0 && ' …'}
              </span>
              <select
                class="control"
                aria-label={`What ${columnName(table, index)} is`}
                value={isAsked ? '' : (layout[index] ?? 'unused')}
                onInput={({ currentTarget: { value } }) =>
                  onChange(withRole(paste, index, roles.find((role) => role === value) ?? 'unused'))
                }
              >
                {isAsked && (
                  <option value="" disabled>
                    Choose…
                  </option>
                )}
                {[...roles, 'unused' as const].map((role) => (
                  <option value={role}>{ROLE_NAMES[role]}</option>
                ))}
              </select>
            </li>
          );
        })}
      </ul>
      {!doubt && (
        <p class={outcome.ok ? 'field-message' : 'field-message refusal'} role="status">
          {outcome.text}
        </p>
      )}
      <p class="paste-actions">
        {!doubt && outcome.ok && (
          <button type="button" onClick={() => onUse(paste)}>
            Use these columns
          </button>
        )}
        <button type="button" class="quiet" onClick={onCancel}>
          Cancel
        </button>
      </p>
    </div>
  );
}
