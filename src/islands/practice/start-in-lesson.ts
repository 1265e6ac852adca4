import { loadTopic } from '../../catalog/practice';
import { bookOpened } from '../book/open-book';

/** Kept tiny, so that the topic and the code that shows it are fetched side by side. */
export default async function startInLesson(root: HTMLElement): Promise<void> {
  const [topic, { hydratePractice }] = await Promise.all([
    loadTopic(root.dataset.practice ?? ''),
    import('./hydrate'),
    bookOpened,
  ]);
  hydratePractice(root, topic);
  root.dataset.ready = '';
}
