import { sitePath } from '../runtime/site-path';
import { OFFLINE_KEY, store } from '../runtime/storage';
import { copyName, LAST_FILE, type Order, type Report, WORKER_FILE } from './protocol';

const scope = new URL(sitePath('/'), location.href).href;

export const order = (worker: ServiceWorker, what: Order): void => worker.postMessage(what);

export function onReport(listener: (report: Report) => void): void {
  new BroadcastChannel(copyName(scope)).onmessage = ({ data }) => listener(data);
}

/** This site's own, and not that of a site above it on the same origin. */
export async function ownRegistration(): Promise<ServiceWorkerRegistration | undefined> {
  const found = await navigator.serviceWorker.getRegistration(scope);
  return found?.scope === scope ? found : undefined;
}

/** Resolves once the worker has every file, or has failed. */
export function installEnded(worker: ServiceWorker | null | undefined): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (worker?.state !== 'installing' && worker?.state !== 'parsed') resolve();
    };
    worker?.addEventListener('statechange', check);
    check();
  });
}

const isWhole = async (): Promise<boolean> =>
  Boolean(await caches.match(scope + LAST_FILE, { cacheName: copyName(scope), ignoreSearch: true }));

/** Waits for a save that is under way, and tells whether there is a whole copy. */
export async function isSaved(): Promise<boolean> {
  const registration = await ownRegistration();
  if (!registration) return false;
  const worker = registration.installing;
  if (registration.active && (await isWhole())) return true;
  await installEnded(worker);
  if (worker?.state !== 'redundant' && (await isWhole())) {
    await navigator.serviceWorker.ready;
    return true;
  }
  await registration.unregister();
  return false;
}

export async function saveCopy(): Promise<boolean> {
  store('localStorage', OFFLINE_KEY, 'asked');
  if (await isSaved()) return true;
  // At the same address, Chrome revives a removed worker that still has a page open, and nothing is fetched.
  const registration = await navigator.serviceWorker.register(`${scope}${WORKER_FILE}?asked=${Date.now()}`);
  const saved = await isSaved();
  await installEnded(registration.installing);
  if (registration.active && registration.waiting) order(registration.waiting, 'take-over');
  return saved;
}

export async function removeCopy(): Promise<void> {
  const registration = await ownRegistration();
  const worker = registration?.installing;
  if (worker) order(worker, 'stop');
  await installEnded(worker);
  await registration?.unregister();
  await caches.delete(copyName(scope));
  store('localStorage', OFFLINE_KEY, null);
}
