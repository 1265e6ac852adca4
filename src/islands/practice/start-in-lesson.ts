import { loadTopic } from '../../catalog/practice';

/** Kept tiny, so that the topic and the code that shows it are fetched side by side. */
export default async function startInLesson(root: HTMLElement): Promise<void> {
  const [topic, { hydratePractice }] = await Promise.all([
    loadTopic(root.dataset.practice ?? ''),
    import('./hydrate'),
  ]);
  hydratePractice(root, topic);
  root.dataset.ready = '';
}
