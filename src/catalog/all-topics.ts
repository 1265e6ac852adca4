import type { Topic } from '../kit/questions/question';

// Every topic's practice at once: for the build and the tests. A page loads only its own.

const files = import.meta.glob<Topic>('../topics/*/practice/questions.ts', {
  eager: true,
  import: 'default',
});

export const topics: Record<string, Topic> = Object.fromEntries(
  Object.values(files).map((topic) => [topic.id, topic]),
);
