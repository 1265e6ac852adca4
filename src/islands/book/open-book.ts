import type { Typeset } from '../runtime/example';

/** Where steps follow a notation, `typeset` gives an example's formulas in it, or `ours` with a note. */
export const chosen: { typeset?(id: string, ours: Typeset): Promise<Typeset> } = {};

/**
 * Settles once the page's currency and notation are set. Every script that writes money or steps waits for it.
 * A reader who has chosen nothing, and whose link chooses nothing, loads no more than this.
 */
export const bookOpened: Promise<void> =
  'book' in document.documentElement.dataset
    ? import('./apply-book').then(({ applyBook }) => applyBook())
    : Promise.resolve();
