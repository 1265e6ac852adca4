import type { Offered } from '../../practice/links/selection-link';
import { lessonTopics } from './topics';

/** What a teacher can choose from, in the order of the lessons. A page carries this, and loads only what is chosen. */
export async function offeredTopics(): Promise<Offered> {
  return Object.fromEntries(
    (await lessonTopics()).map(({ lesson, topic }) => [
      topic.id,
      { title: lesson.data.title, kinds: topic.kinds.map(({ id, name, since }) => ({ id, name, since })) },
    ]),
  );
}
