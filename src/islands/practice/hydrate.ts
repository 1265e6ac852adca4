import { h, hydrate, render } from 'preact';
import type { Topic } from '../../kit/questions/question';
import { Practice } from './Practice';
import { inDollars } from '../../kit/questions/in-dollars';
import { currency, DOLLAR } from '../../numbers/currency';

/** Hydration keeps the built form, and with it the focus and whatever has been typed. It was built in dollars. */
export function hydratePractice(root: HTMLElement, topic: Topic): void {
  inDollars(() => hydrate(h(Practice, { topic }), root));
  if (currency !== DOLLAR) render(h(Practice, { topic }), root);
}
