import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

/** Clipboard text that is a block of cells or lines, and not one value. */
export function pastedBlock(event: ClipboardEvent): string | undefined {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  return /[\t\n\r]/.test(text.trim()) ? text : undefined;
}

interface Props {
  id: string;
  samples: string[];
  text: string;
  refusal?: string | undefined;
  onFocus(): void;
  onType(text: string): void;
  onEnter(text: string): void;
}

/** Where a row is typed as a sentence, or columns are pasted. Text that is refused stays here to be mended. */
export function RowEntryBox({ id, samples, text, refusal, onFocus, onType, onEnter }: Props): JSX.Element {
  const [sample, setSample] = useState(0);
  const enter = (): void => {
    onEnter(text);
    setSample((sample + 1) % samples.length);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    enter();
  };
  return (
    <div class="row-entry needs-script">
      <label for={id}>Type another in words, or paste a table</label>
      <textarea
        id={id}
        class="control"
        rows={Math.min(text.split('\n').length, 6)}
        value={text}
        placeholder={samples[sample]}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        aria-invalid={!!refusal || undefined}
        aria-describedby={refusal && `${id}-message`}
        onInput={(event) => onType(event.currentTarget.value)}
        onFocus={onFocus}
        onKeyDown={onKeyDown}
      />
      <button type="button" onClick={enter}>
        Add
      </button>
      {refusal && (
        <span id={`${id}-message`} class="field-message refusal">
          {refusal}
        </span>
      )}
    </div>
  );
}
