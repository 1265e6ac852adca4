import { h, render } from 'preact';
import { Review } from './Review';
import { bookOpened } from '../book/open-book';

const root = document.querySelector<HTMLElement>('[data-review]');
void bookOpened.then(() => {
  if (!root) return;
  render(h(Review, { lessons: JSON.parse(root.dataset.review ?? '[]') }), root);
  root.dataset.ready = '';
});
