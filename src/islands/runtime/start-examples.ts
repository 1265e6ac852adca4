import { definitionLoaders } from '../../catalog/definitions';
import { teachingLoaders } from '../../catalog/teachings';
import { findAll, onClick } from './dom';
import type { Part } from './example';
import { mountExample, type Prose } from './mount';

const parts = import.meta.glob<Part>(['../views/*.tsx', '../tools/*.tsx'], { import: 'default' });

function loadPart(name: string): Promise<Part> {
  return parts[`../${name}.tsx`]?.() ?? Promise.reject(new Error(`No island is named ${name}.`));
}

/** Only for an example that has prose, diagrams or checks on this page. */
async function loadProse(id: string): Promise<Prose | undefined> {
  if (!document.querySelector(`[data-for="${id}"]`)) return undefined;
  const [teaching, { mountProse }] = await Promise.all([
    teachingLoaders.get(id)?.(),
    import('../lesson/mount-prose'),
  ]);
  return { teaching, mount: mountProse };
}

async function start(root: HTMLElement): Promise<void> {
  const id = root.dataset.example ?? '';
  const [definition, prose] = await Promise.all([definitionLoaders.get(id)?.(), loadProse(id)]);
  if (!definition) throw new Error(`No example is named ${id}.`);
  const store = await mountExample(root, definition, loadPart, prose);
  // Here rather than in toolbar.ts, which is part of every embed too.
  onClick(root, 'data-download', (_, button) => {
    const say = (text: string): void => button.nextElementSibling?.replaceChildren(text);
    import('../sharing/download')
      .then(({ download }) => download(button, store, say))
      .catch(() => say('The file could not be made. Check the connection and reload the page.'));
  });
  if (!root.dataset.linkPrefix && new URLSearchParams(location.search).get('present') === '1') {
    (await import('../sharing/present')).present(root, store);
  }
}

const started = findAll(document, '[data-example]').map((root) =>
  start(root).catch((error: unknown) => {
    root.dataset.failed = document.documentElement.dataset.unloaded = '';
    throw error;
  }),
);

void Promise.allSettled(started).then(async () => {
  if (document.querySelector('.lesson [data-for][data-live]'))
    (await import('../lesson/mount-prose')).keepPlace();
  delete document.documentElement.dataset.heldBack;
});
