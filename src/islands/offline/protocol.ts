// What the pages and the service worker agree on. A page of one release talks to the worker of the next, so keep it.

export const WORKER_FILE = 'sw.js';

/** Names the cache and the channel for reports. The origin may hold other sites, or this one twice. */
export const copyName = (scope: string): string => `twice-a-year:offline:${new URL(scope).pathname}`;

/** Saved after all the others, so a cache that has it is whole. */
export const LAST_FILE = 'index.html';

export interface SavedFile {
  /** From the site's root, with no leading slash. */
  url: string;
  integrity: string;
  size: number;
}

/** To a worker: give up saving, or take over from the release in use. */
export type Order = 'stop' | 'take-over';

/** From a worker: the share saved so far, that the device is full, or that other tabs keep it from taking over. */
export type Report = number | 'full' | 'other-tabs';
