import { type ComponentType, h, render } from 'preact';

/** Fills a ClassroomPage with its island, whose props the build wrote into the page. */
export function startPage<Props extends object>(island: ComponentType<Props>): void {
  const root = document.querySelector<HTMLElement>('[data-classroom]');
  if (!root) return;
  root.replaceChildren();
  render(h(island, JSON.parse(root.dataset.classroom ?? '{}') as Props), root);
}
