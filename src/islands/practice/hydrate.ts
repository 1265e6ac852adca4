import { h, hydrate } from 'preact';
import type { Topic } from '../../kit/questions/question';
import { Practice } from './Practice';

/** Hydration keeps the built form, and with it the focus and whatever has been typed. */
export function hydratePractice(root: HTMLElement, topic: Topic): void {
  hydrate(h(Practice, { topic }), root);
}
