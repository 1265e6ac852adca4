// All that a lesson loads for practice until the reader uses it. It counts against the lesson's weight.

import { readStored, type StorageKey, store } from '../runtime/storage';

for (const root of document.querySelectorAll<HTMLElement>('[data-practice]')) {
  let started: Promise<unknown> | undefined;
  const start = (): Promise<unknown> =>
    (started ??= import('./start-in-lesson')
      .then((module) => module.default(root))
      .catch(() => (root.dataset.failed = '')));

  // Reaching the question counts as meeting the lesson, for the mixed review. The page names the key, which saves a request.
  const { practice, readKey } = root.dataset as { practice: string; readKey: StorageKey };
  new IntersectionObserver((entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    const read = new Set(readStored('localStorage', readKey)?.split(' ')).add(practice);
    store('localStorage', readKey, [...read].join(' '));
  }).observe(root);

  // The built question is in dollars.
  if ('book' in document.documentElement.dataset) void start();
  root.addEventListener('focusin', start);
  root.addEventListener('submit', async (event) => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    await start();
    // With no submitter, Enter was pressed, and that stands for the first button.
    if ('ready' in root.dataset) (event.submitter ?? root.querySelector('button'))?.click();
  });
}
