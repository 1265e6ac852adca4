import { fieldTexts } from '../../examples/model/evaluate';
import { copyText, onClick } from './dom';
import { exampleAddress } from './example-address';
import type { Store } from './store';

/** Reset, Copy link, and the "Try this" prompts that point at this example. */
export function attachToolbar(root: HTMLElement, store: Store): void {
  const { definition, set } = store.example;
  const showPrompt = (text?: string | null): void =>
    root.querySelector('.example-prompt')?.replaceChildren(text ?? '');

  onClick(root, 'data-action', (action, button) => {
    if (action === 'reset') {
      set(fieldTexts(definition));
      showPrompt();
    }
    if (action === 'copy-link') void copyText(exampleAddress(store.example), button);
  });

  onClick(document.body, `data-try-${definition.id}`, (inputs, link, event) => {
    if (event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    set(fieldTexts(definition, JSON.parse(inputs)));
    // The prompt says what to notice, so it travels to the example with the reader.
    showPrompt(link.parentElement?.querySelector<HTMLElement>('.try-text')?.innerText);
    root.focus({ preventScroll: true });
    root.scrollIntoView();
  });
}
