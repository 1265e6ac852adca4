// Safari throws after 100 history writes in 30 seconds. A burst of 20, then one every 400 ms, stays under that.
const BURST = 20;
const REFILL_MS = 400;

const pending = new Set<(params: URLSearchParams) => void>();
let paidUntil = 0;
let query: string | undefined;

/** Writes at once what is waiting, as a reload needs. */
export function flushAddress(): void {
  const url = new URL(location.href);
  url.search = query ?? url.search;
  for (const write of pending) write(url.searchParams);
  pending.clear();
  query = url.search;
  // Back and Forward between anchors leave the page as it is, so their older queries are brought up to date.
  addEventListener('popstate', flushAddress);
  if (url.href === location.href) return;
  paidUntil = Math.max(paidUntil, performance.now()) + REFILL_MS;
  try {
    history.replaceState(history.state, '', url);
  } catch {
    // Some sandboxed frames may not write their address. Links are built from state, so they still work.
  }
}

/** The page's one writer of the address. `write` changes the query when its turn comes. */
export function updateAddress(write: (params: URLSearchParams) => void): void {
  if (!pending.size) setTimeout(flushAddress, paidUntil - performance.now() - BURST * REFILL_MS);
  pending.add(write);
}
