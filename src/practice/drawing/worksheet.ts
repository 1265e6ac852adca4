import { drawQuestion, kindAt } from './generate';
import { letterOf } from '../../kit/questions/precision';
import type { Kind, Question, Topic } from '../../kit/questions/question';
import type { Seed } from './seed';
import { originalWords } from '../../kit/questions/in-dollars';

/** The topic with only those of its kinds that are named, as "topic.kind". If none is, it keeps them all. */
export function narrowed(topic: Topic, names: string[]): Topic {
  const kinds = topic.kinds.filter(({ id }) => names.includes(`${topic.id}.${id}`));
  return kinds.length ? { ...topic, kinds } : topic;
}

/** What is asked at a place on a sheet, counting from 0. The topics take turns. */
export function slotAt(topics: Topic[], seed: Seed, index: number): { topic: Topic; kind: Kind } {
  const column = index % topics.length;
  const topic = topics[column];
  if (!topic) throw new Error('A worksheet needs at least one topic.');
  // Each topic starts one kind later than the last, or a short sheet would have only direct questions.
  return { topic, kind: kindAt(topic, seed, (index - column) / topics.length + column) };
}

/** Avoids a repeat where it can. One kind, chosen alone, may have fewer questions than a long sheet has places. */
export function drawFresh(
  kind: Kind,
  seed: Seed,
  label: string,
  isUsed: (text: string) => boolean,
): Question {
  try {
    return drawQuestion(kind, seed, label, isUsed);
  } catch {
    return drawQuestion(kind, seed, label);
  }
}

/**
 * The `count` questions of version A, then those of B, without end. Each version has the same kind at the same
 * number. A longer sheet, or one more version, keeps the questions that were there.
 */
export function* versionsOf(topics: Topic[], count: number, seed: Seed): Generator<Question, never> {
  const earlier: string[][] = [];
  for (;;) {
    const sheet: string[] = [];
    for (let index = 0; index < count; index += 1) {
      const { topic, kind } = slotAt(topics, seed, index);
      const isUsed = (text: string): boolean =>
        sheet.includes(text) || earlier.some((other) => other[index] === text);
      const question = drawFresh(kind, seed, `${topic.id}/sheet/${earlier.length}/${index}`, isUsed);
      sheet.push(originalWords(question).text);
      yield question;
    }
    earlier.push(sheet);
  }
}

export function versionName(index: number): string {
  return letterOf(index);
}
