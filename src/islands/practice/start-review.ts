import { h, render } from 'preact';
import { Review } from './Review';

const root = document.querySelector<HTMLElement>('[data-review]');
if (root) {
  render(h(Review, { lessons: JSON.parse(root.dataset.review ?? '[]') }), root);
  root.dataset.ready = '';
}
