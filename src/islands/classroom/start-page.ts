import { type ComponentType, h, render } from 'preact';
import { bookOpened } from '../book/open-book';

/** Fills a ClassroomPage with its island, whose props the build wrote into the page. */
export async function startPage<Props extends object>(island: ComponentType<Props>): Promise<void> {
  await bookOpened;
  const root = document.querySelector<HTMLElement>('[data-classroom]');
  if (!root) return;
  root.replaceChildren();
  render(h(island, JSON.parse(root.dataset.classroom ?? '{}') as Props), root);
}
