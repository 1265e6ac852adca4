import { fieldTexts } from '../../kit/example/evaluate';
import { copyText, onClick } from './dom';
import { exampleAddress } from './example-address';
import type { Store } from './store';

/** Reset and Copy link. */
export function attachToolbar(root: HTMLElement, store: Store): void {
  const { definition, set } = store.example;
  onClick(root, 'data-action', (action, button) => {
    if (action === 'reset') set(fieldTexts(definition));
    if (action === 'copy-link') void copyText(exampleAddress(store.example), button);
  });
}
