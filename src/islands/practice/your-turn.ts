// All that a lesson loads for practice until the reader uses it. It counts against the lesson's weight.

for (const root of document.querySelectorAll<HTMLElement>('[data-practice]')) {
  let started: Promise<unknown> | undefined;
  const start = (): Promise<unknown> =>
    (started ??= import('./start-in-lesson')
      .then((module) => module.default(root))
      .catch(() => (root.dataset.failed = '')));

  // Reaching the question counts as meeting the lesson, for the mixed review. The page names the key, which saves a request.
  const { practice, readKey = '' } = root.dataset;
  new IntersectionObserver((entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    try {
      const read = new Set(localStorage.getItem(readKey)?.split(' ')).add(practice ?? '');
      localStorage.setItem(readKey, [...read].join(' '));
    } catch {
      // With storage blocked, the review asks which lessons to use.
    }
  }).observe(root);

  root.addEventListener('focusin', start);
  root.addEventListener('submit', async (event) => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    await start();
    // With no submitter, Enter was pressed, and that stands for the first button.
    if ('ready' in root.dataset) (event.submitter ?? root.querySelector('button'))?.click();
  });
}
