/**
 * Settles once the page's currency and notation are set. Every script that writes money or steps waits for it.
 * A reader who has chosen nothing, and whose link chooses nothing, loads no more than this.
 */
export const bookOpened: Promise<void> =
  'book' in document.documentElement.dataset
    ? import('./apply-book').then(({ applyBook }) => applyBook())
    : Promise.resolve();
