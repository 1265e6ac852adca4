// Runs in the head of every page, before the first paint.

import { BOOK_KEY, readStored, THEME_KEY } from '../runtime/storage';
import { PATIENCE } from './patience';

/** What the styles need to know about the page. */
const page = document.documentElement.dataset;

page.js = '';

const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
if (!location.hash && visit?.type === 'navigate') page.fromTop = '';

const theme = readStored('localStorage', THEME_KEY);
if (theme) page.theme = theme;

// The reader or the link has chosen a currency or a notation. `apply-book.ts` sets this to "open".
const choice = `${readStored('localStorage', BOOK_KEY)}${location.search}`;
if (/["?&]currency["=]/.test(choice)) page.book = page.awaitsCurrency = '';
if (/["?&]notation["=]/.test(choice)) page.book = page.awaitsNotation = '';

// On any page, figures in dollars are better than gaps that a lost script would leave for good.
setTimeout(() => delete page.awaitsCurrency && delete page.awaitsNotation, PATIENCE);

// A reader who has begun to move about is not taken back to the link's anchor.
for (const type of ['wheel', 'pointerdown', 'keydown'])
  addEventListener(type, () => (page.touched = ''), { once: true });

// A lesson's figures are held back while its link carries numbers, such as "?cd.rate=5".
if (/[?&][\w-]+\.[\w-]+=/.test(location.search)) page.heldBack = page.untrue = '';

// What is typed before the page's scripts come goes into the address, so that a reload keeps it.
addEventListener('input', (event) => {
  const field = event.target as HTMLInputElement;
  if (!field.closest('.field') || field.closest('[data-part][data-live]')) return;
  page.untrue = '';
  // A field in a lesson's prose stands outside its example, and names it.
  const example = field.dataset.for;
  const prefix = example ? `${example}.` : field.closest<HTMLElement>('[data-example]')?.dataset.linkPrefix;
  if (prefix === undefined) return;
  const address = new URL(location.href);
  address.searchParams.set(prefix + field.name, field.value);
  try {
    history.replaceState(history.state, '', address);
  } catch {
    // A sandboxed frame may not change its address.
  }
});
