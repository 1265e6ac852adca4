import type { JSX } from 'preact';
import { NOT_LOADED } from './load-paper';

/** A browser remembers a script that failed, so only a reload tries it again. */
export function NotLoaded(): JSX.Element {
  return (
    <>
      <p class="refusal-note" role="alert">
        {NOT_LOADED.message}
      </p>
      <p>
        <button type="button" onClick={() => location.reload()}>
          Reload
        </button>
      </p>
    </>
  );
}
