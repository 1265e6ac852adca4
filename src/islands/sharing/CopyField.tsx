import type { JSX } from 'preact';
import { copyText } from '../runtime/dom';

interface Props {
  /** Finishes "Copy …", and names the field. */
  label: string;
  text: string;
}

/** Text to take away: it can be read, selected, or copied with one press. */
export function CopyField({ label, text }: Props): JSX.Element {
  return (
    <div class="copy-field">
      <input
        class="control"
        readOnly
        aria-label={label}
        value={text}
        onFocus={(event) => event.currentTarget.select()}
      />
      <button
        type="button"
        aria-label={`Copy ${label.toLowerCase()}`}
        onClick={(event) => copyText(text, event.currentTarget)}
      >
        Copy
      </button>
    </div>
  );
}
