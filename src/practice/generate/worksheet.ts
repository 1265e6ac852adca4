import { drawQuestion, kindAt } from './generate';
import { letterOf } from '../marking/precision';
import type { Question, Topic } from '../question';
import type { Seed } from './seed';

/**
 * The `count` questions of version A, then those of B, without end. The topics take turns, and each version has
 * the same kind at the same number. A longer sheet, or one more version, keeps the questions that were there.
 */
export function* versionsOf(topics: Topic[], count: number, seed: Seed): Generator<Question, never> {
  const earlier: Question[][] = [];
  for (;;) {
    const sheet: Question[] = [];
    for (let index = 0; index < count; index += 1) {
      const column = index % topics.length;
      const topic = topics[column];
      if (!topic) throw new Error('A worksheet needs at least one topic.');
      // Each topic starts one kind later than the last, or a short sheet would have only direct questions.
      const kind = kindAt(topic, seed, (index - column) / topics.length + column);
      const isUsed = (text: string): boolean =>
        sheet.some((other) => other.text === text) || earlier.some((other) => other[index]?.text === text);
      const question = drawQuestion(kind, seed, `${topic.id}/sheet/${earlier.length}/${index}`, isUsed);
      sheet.push(question);
      yield question;
    }
    earlier.push(sheet);
  }
}

export function versionName(index: number): string {
  return letterOf(index);
}
