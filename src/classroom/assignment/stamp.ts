import { writeSeed } from '../../practice/drawing/seed';
import { type Assignment, readAssignment, writeAsk } from './assignment-link';
import { type Offered, topicOfKind } from '../../practice/links/selection-link';
import { crc32 } from './symbols';

// A stamp says which assignment a receipt is for, and nearly always says enough to set it again.

/** Past this, questions of the teacher's own would make a receipt too long, and it has only their checksum. */
const LONGEST_ASKS = 160;

/** Six digits that stand for a topic or a kind. A test checks that no two that could be confused share one. */
export function tagOf(id: string): string {
  return String(crc32(id) % 1_000_000).padStart(6, '0');
}

/** "42 10 123456.654321 cd/balance". Two links have the same stamp when they give the same questions. */
export function stampOf({ seed, count, topics, kinds, asks }: Assignment): string {
  const tags = topics.map((topic) =>
    [topic, ...kinds.filter((kind) => topicOfKind(kind) === topic)].map(tagOf).join('.'),
  );
  const own = asks.map(writeAsk).join(' ');
  return [writeSeed(seed), count, tags.join(''), own.length > LONGEST_ASKS ? `=${crc32(own)}` : own]
    .join(' ')
    .trimEnd();
}

/** Undefined when the stamp does not say enough, or names something that this release does not have. */
export function assignmentFrom(stamp: string, offered: Offered): Assignment | undefined {
  const [seed = '', count = '', tags = '', ...asks] = stamp.split(' ');
  const [topics, kinds]: [string[], string[]] = [[], []];
  for (const group of tags.match(/\d{6}(\.\d{6})*/g) ?? []) {
    const [tag, ...kindTags] = group.split('.');
    const topic = Object.keys(offered).find((id) => tagOf(id) === tag) ?? '';
    const names = offered[topic]?.kinds.map(({ id }) => `${topic}.${id}`) ?? [];
    topics.push(topic);
    kinds.push(...names.filter((name) => kindTags.includes(tagOf(name))));
  }
  const texts = { topics: topics.join(), kinds: kinds.join(), count, seed, title: '', asks };
  const { plan } = readAssignment(texts, offered);
  return plan && stampOf(plan) === stamp ? plan : undefined;
}
