import { findAll } from '../runtime/dom';
import { readStored, store } from '../runtime/storage';

const PLACE_KEY = `twice-a-year:place:${location.pathname}` as const;

interface Place {
  open: boolean[];
  block: number;
  top: number;
}

const topOf = (element?: Element): number => element?.getBoundingClientRect().top ?? 0;
const folds = (): HTMLDetailsElement[] => findAll(document, 'details.fold, details.answer');
const blocks = (): HTMLElement[] => findAll(document, 'main > *');
const firstInView = (): number =>
  blocks().findIndex((each) => each.offsetParent && each.getBoundingClientRect().bottom > 0);

/** Notes where `anchor` is, and returns what scrolls it back there. */
export function holdStill(anchor: Element | undefined): () => void {
  const top = topOf(anchor);
  return () => scrollBy(0, topOf(anchor) - top);
}

/** Makes a change that may reflow the text above, and leaves `anchor` where it was. Safari would let it jump. */
export function holdingStill(anchor: Element, change: () => void): void {
  const restore = holdStill(anchor);
  change();
  restore();
}

const visit = (): string | undefined =>
  (performance.getEntriesByType('navigation') as PerformanceNavigationTiming[])[0]?.type;

/** Opens the folds around the anchor in the address, which not every browser does by itself. */
function unfoldTarget(): void {
  const target = document.getElementById(location.hash.slice(1));
  const closed = folds().filter((fold) => !fold.open && fold.contains(target));
  for (const fold of closed) fold.open = true;
  // A link's numbers or the reader's book have reflowed the text above the anchor.
  const hasMoved =
    visit() === 'navigate' &&
    document.querySelector(':is([data-held-back], [data-book]):not([data-touched])');
  if (closed.length || hasMoved) target?.scrollIntoView();
}

/** Opens a folded example whose numbers are in the link, or the reader would see nothing of them. */
function unfoldLinked(): void {
  for (const fold of folds()) {
    const prefix = fold.querySelector<HTMLElement>('[data-example]')?.dataset.linkPrefix;
    if (prefix && location.search.replace('?', '&').includes(`&${prefix}`)) fold.open = true;
  }
}

/** A page that Back loads afresh has its folds closed, so the browser's own offset would land somewhere else. */
function rememberPlace(): void {
  addEventListener('pagehide', () => {
    const block = firstInView();
    const place: Place = { open: folds().map(({ open }) => open), block, top: topOf(blocks()[block]) };
    store('sessionStorage', PLACE_KEY, JSON.stringify(place));
  });
  if (visit() !== 'back_forward') return;
  try {
    const { open, block, top }: Place = JSON.parse(readStored('sessionStorage', PLACE_KEY) ?? '');
    folds().forEach((fold, index) => (fold.open = Boolean(open[index])));
    scrollBy(0, topOf(blocks()[block]) - top);
  } catch {
    // Nothing was kept.
  }
}

function unfoldForPrint(): void {
  let closed: HTMLDetailsElement[] = [];
  addEventListener('beforeprint', () => {
    closed = folds().filter(({ open }) => !open);
    for (const fold of closed) fold.open = true;
  });
  addEventListener('afterprint', () => closed.forEach((fold) => (fold.open = false)));
}

/** Shows the bar while no field is on screen, and while it is in use. */
function watchFields(bar: HTMLElement): void {
  const inView = new Set<Element>();
  const update = (): void => {
    bar.toggleAttribute('data-shown', !inView.size || Boolean(bar.querySelector('[open]')));
  };
  const observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) inView[isIntersecting ? 'add' : 'delete'](target);
    update();
  });
  for (const element of findAll(
    document,
    `.opening, [data-example="${bar.dataset.for}"] [data-part="Field"]`,
  ))
    observer.observe(element);
  bar.addEventListener('toggle', update, true);

  // The margin counts all that is still below the screen as in view.
  for (const chain of findAll(document, '[data-finds-answer]'))
    new IntersectionObserver(
      (entries) =>
        entries.forEach(({ isIntersecting }) => bar.toggleAttribute('data-withheld', isIntersecting)),
      { rootMargin: '0px 0px 9999px' },
    ).observe(chain);

  // An edit in the bar may reflow the text above what the reader is looking at.
  let restore: () => void;
  for (const type of ['input', 'change', 'click']) {
    bar.addEventListener(type, () => (restore = holdStill(blocks()[firstInView() + 1])), true);
    bar.addEventListener(type, () => restore());
  }
}

/** Once for a page, when all of its examples are live. */
export function keepPlace(): void {
  unfoldLinked();
  unfoldTarget();
  addEventListener('hashchange', unfoldTarget);
  rememberPlace();
  unfoldForPrint();
  findAll(document, '.bar').forEach(watchFields);
}
