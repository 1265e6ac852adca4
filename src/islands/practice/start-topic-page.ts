import { h, render } from 'preact';
import { readPosition } from '../../practice/links/practice-link';
import { updateAddress } from '../runtime/address';
import { findAll } from '../runtime/dom';
import { loadTopic } from '../../catalog/practice';
import { TopicRun } from './TopicRun';
import { bookOpened } from '../book/open-book';

/** Finishes what a lesson's form began, if it was sent before that page's scripts had arrived. */
function replay(root: HTMLElement, params: URLSearchParams): void {
  const field = root.querySelector<HTMLInputElement>('[name="answer"]');
  const button = findAll(root, '[name="act"]').find(
    (each) => each.getAttribute('value') === params.get('act'),
  );
  if (!field || !button) return;
  field.value = params.get('answer') ?? '';
  button.click();
  updateAddress((address) => ['answer', 'act'].forEach((name) => address.delete(name)));
}

async function start(root: HTMLElement): Promise<void> {
  const params = new URLSearchParams(location.search);
  const topic = await loadTopic(root.dataset.practice ?? '').catch(() => void (root.dataset.failed = ''));
  if (!topic) return;
  await bookOpened;
  render(h(TopicRun, { topic, linked: readPosition(params, topic.kinds) }), root);
  root.dataset.ready = '';
  replay(root, params);
}

findAll(document, '[data-practice]').forEach(start);
