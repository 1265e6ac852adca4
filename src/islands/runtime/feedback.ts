import { announce, findAll, markScrollers } from './dom';
import type { Example } from './example';
import type { Store } from './store';

const SUMMARY_DELAY_MS = 1000;

function spokenSummary({ current, readings, typing, worked }: Example): string {
  if (current) return worked.outcome.summary;
  const refusal = Object.values(readings).find((reading) => !reading.ok);
  return typing && refusal?.unfinished ? '' : `${refusal?.message} The results are not current.`;
}

/** Ties the reader's attention to the example: the lit quantity, and one spoken summary after a change. */
export function attachFeedback(root: HTMLElement, store: Store): void {
  const lightFocusedInput = (): void => {
    const focused = document.activeElement;
    const name = (root.contains(focused) && focused?.getAttribute('name')) || '';
    const symbol = store.example.definition.inputs[name]?.symbol;
    for (const element of findAll(root, '.formula span[data-slot], .formula .q')) {
      element.classList.toggle('lit', element.dataset.slot === name || element.matches(`.q.q-${symbol}`));
    }
  };
  root.addEventListener('focusin', lightFocusedInput);
  root.addEventListener('focusout', lightFocusedInput);

  // Asking about the fonts forces a layout, so it waits for the one that the next frame does anyway.
  requestAnimationFrame(() => setTimeout(() => document.fonts.ready.then(() => markScrollers(root))));

  let wait: ReturnType<typeof setTimeout>;
  let spoken = spokenSummary(store.example);
  store.listeners.push(() => {
    clearTimeout(wait);
    wait = setTimeout(() => {
      const summary = spokenSummary(store.example);
      if (summary !== spoken) announce((spoken = summary));
      markScrollers(root);
    }, SUMMARY_DELAY_MS);
  });
}
