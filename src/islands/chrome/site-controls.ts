import '../book/open-book';
import { OFFLINE_KEY, readStored, store, THEME_KEY } from '../runtime/storage';

const root = document.documentElement;

document.querySelector('[data-theme-toggle]')?.addEventListener('click', () => {
  const isDark = root.dataset.theme
    ? root.dataset.theme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches;
  root.dataset.theme = isDark ? 'light' : 'dark';
  store('localStorage', THEME_KEY, root.dataset.theme);
});

document
  .querySelector('[data-choose-book]')
  ?.addEventListener('click', async () => (await import('../book/BookDialog')).openBookDialog());

if (readStored('localStorage', OFFLINE_KEY) && 'serviceWorker' in navigator)
  void import('../offline/offer-release').then(({ watchForRelease }) => watchForRelease());

// Safari before 17.
if (!('popover' in root)) void import('@oddbird/popover-polyfill');

// Before Safari 18.4, styles cannot open a fold for printing.
if (!CSS.supports('selector(::details-content)')) {
  addEventListener('beforeprint', () => {
    for (const fold of document.querySelectorAll<HTMLDetailsElement>('details:not([open], .drawer)')) {
      fold.open = true;
      addEventListener('afterprint', () => (fold.open = false), { once: true });
    }
  });
}

/** The keys pressed while the search loads, which belong to its box. */
let early: string[] | undefined;
const stopCatching = (): void => (early = undefined);

function search(): Promise<void> {
  const keys: string[] = (early = []);
  return import('../search/search').then(({ openSearch }) => openSearch(keys)).finally(stopCatching);
}

addEventListener('pointerdown', stopCatching);

document.querySelector('[data-search]')?.addEventListener('click', search);

addEventListener('keydown', (event) => {
  const withCommand = event.ctrlKey || event.metaKey;
  // A slash typed in a field belongs to a fraction or a date.
  const isSlash =
    event.key === '/' && !withCommand && !(event.target as Element).matches('input, select, textarea');
  if (early && !withCommand && /^(.|Backspace|Enter|Escape)$/.test(event.key)) early.push(event.key);
  else if (isSlash || (withCommand && event.key === 'k')) void search();
  else return;
  event.preventDefault();
});
