import { PrecacheController, PrecacheRoute } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { copyName, LAST_FILE, type Report, type SavedFile } from './protocol';
import type { ExtendableEvent, WorkerScope } from './worker-scope';

declare const self: WorkerScope;
/** Filled in by the build. */
declare const FILES: SavedFile[];

/** Workbox alone fetches one file at a time, which on a slow link outlasts the five minutes that a browser allows. */
const AT_ONCE = 6;

const { scope } = self.registration;
const channel = new BroadcastChannel(copyName(scope));
const report = (news: Report): void => channel.postMessage(news);
const saving = new AbortController();

const copy = new PrecacheController({ cacheName: copyName(scope) });
// Given the integrity as such, Workbox would refill a copy that the reader has removed.
copy.addToCacheList(FILES.map(({ url, integrity }) => ({ url, revision: integrity })));

/** Skips what an earlier release or attempt has saved. A file of another release fails its integrity check. */
async function saveAll(event: ExtendableEvent): Promise<void> {
  const total = FILES.reduce((sum, { size }) => sum + size, 0);
  const shared = FILES.filter(({ url }) => url !== LAST_FILE).values();
  let saved = 0;
  const saveInTurn = async (queue: Iterable<SavedFile>): Promise<void> => {
    for (const { url, integrity, size } of queue) {
      const request = new Request(url, { integrity, cache: 'no-cache', signal: saving.signal });
      const params = { cacheKey: copy.getCacheKeyForURL(url) };
      await Promise.all(copy.strategy.handleAll({ event, request, params }));
      report((saved += size) / total);
    }
  };
  try {
    await Promise.all(Array.from({ length: AT_ONCE }, () => saveInTurn(shared)));
    await saveInTurn(FILES.filter(({ url }) => url === LAST_FILE));
  } catch (error) {
    saving.abort();
    if (error instanceof DOMException && error.name === 'QuotaExceededError') report('full');
    throw error;
  }
}

/** Taking over deletes the old scripts, which a page in another tab could still ask for. */
async function takeOver(): Promise<void> {
  const pages = await self.clients.matchAll({ includeUncontrolled: true });
  if (pages.filter(({ url }) => url.startsWith(scope)).length > 1) report('other-tabs');
  else await self.skipWaiting();
}

/** Does what a host would for an address that is not a file of the copy. */
async function otherPage(request: Request): Promise<Response> {
  const folder = new URL(request.url);
  folder.pathname += '/';
  if (copy.getCacheKeyForURL(`${folder.pathname}index.html`)) return Response.redirect(folder.href);
  return fetch(request).catch(async () => {
    const page = await copy.matchPrecache('404.html');
    return page ? new Response(page.body, { status: 404, headers: page.headers }) : Response.error();
  });
}

self.addEventListener('install', (event) => event.waitUntil(saveAll(event)));

self.addEventListener('activate', (event) =>
  event.waitUntil(copy.activate(event).then(() => self.clients.claim())),
);

self.addEventListener('message', (event) => {
  if (event.data === 'stop') saving.abort();
  if (event.data === 'take-over') event.waitUntil(takeOver());
});

// A link's inputs are read by the page, so every query gets the same file.
registerRoute(new PrecacheRoute(copy, { ignoreURLParametersMatching: [/.*/] }));
registerRoute(
  ({ request }) => request.mode === 'navigate',
  ({ request }) => otherPage(request),
);
