import { expectName } from '../../build/authoring/expect-name';
import { topics } from '../../practice/catalog';
import type { Topic } from '../../practice/question';
import { type Lesson, lessonsInOrder } from '../lesson/lessons';

/** Fails the build for a lesson that has no file in src/practice/topics. */
export function topicOf({ id }: Lesson): Topic {
  return expectName(topics, id, 'practice topic', `content/lessons/${id}.mdx`);
}

/** Each lesson with its topic, in order. */
export async function lessonTopics(): Promise<{ lesson: Lesson; topic: Topic }[]> {
  return (await lessonsInOrder()).map((lesson) => ({ lesson, topic: topicOf(lesson) }));
}
