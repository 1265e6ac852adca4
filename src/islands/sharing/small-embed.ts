import type { Store } from '../runtime/store';
import { keepTight, splitStory } from './story-parts';

/** With `small=1`, an embed shows its question and main picture alone, and fits them to its frame. */
export async function shrinkIfAsked(root: HTMLElement, mount: () => Promise<Store>): Promise<void> {
  const story = root.querySelector<HTMLElement>('.story');
  if (!story || new URLSearchParams(location.search).get('small') !== '1') return void (await mount());
  root.dataset.small = '';
  splitStory(story).pictures[0]?.classList.add('main-picture');
  keepTight(story, (await mount()).listeners);
}
