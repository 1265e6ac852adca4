import type { Definition } from '../../examples/model/definition';
import { findAll, onClick } from './dom';
import type { Part } from './example';
import { mountExample } from './mount';

const definitions = import.meta.glob<Definition>('../../examples/definitions/*/definition.ts', {
  import: 'default',
});
const parts = import.meta.glob<Part>(['../views/*.tsx', '../tools/*.tsx'], { import: 'default' });

function loadPart(name: string): Promise<Part> {
  return parts[`../${name}.tsx`]?.() ?? Promise.reject(new Error(`No island is named ${name}.`));
}

async function start(root: HTMLElement): Promise<void> {
  const definition =
    await definitions[`../../examples/definitions/${root.dataset.example}/definition.ts`]?.();
  if (!definition) return;
  const store = await mountExample(root, definition, loadPart);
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

findAll(document, '[data-example]').forEach(start);
