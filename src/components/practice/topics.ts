import { expectName } from '../../build/authoring/expect-name';
import { topics } from '../../catalog/all-topics';
import type { Topic } from '../../kit/questions/question';
import { type Lesson, lessonsInOrder } from '../lesson/lessons';

/** Fails the build for a lesson that has no src/topics/<slug>/practice/questions.ts. */
export function topicOf({ id }: Lesson): Topic {
  return expectName(topics, id, 'practice topic', `content/lessons/${id}.mdx`);
}

/** Each lesson with its topic, in order. */
export async function lessonTopics(): Promise<{ lesson: Lesson; topic: Topic }[]> {
  return (await lessonsInOrder()).map((lesson) => ({ lesson, topic: topicOf(lesson) }));
}
