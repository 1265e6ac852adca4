import { randomFor } from '../../kit/questions/random';
import { writeSeed } from '../../practice/drawing/seed';
import { drawFresh, narrowed, slotAt } from '../../practice/drawing/worksheet';
import type { Assignment } from './assignment-link';
import type { Question, Topic } from '../../kit/questions/question';
import type { SlipsOf } from '../../kit/slips/slip';
import { type Case, ownQuestion, variationFor, variedCase, type Wording } from './own-question';
import { studentKey } from './student';
import { originalWords } from '../../kit/questions/in-dollars';

/** One of the teacher's own questions, with its example loaded and its numbers checked. */
export interface OwnSource {
  /** The example's title. */
  title: string;
  own: Case;
  result: string;
  isVaried: boolean;
  wording: Wording;
  slips: SlipsOf;
}

/** An assignment that is ready to set. */
export interface Paper {
  /** What each question is about: the same for every student. */
  slots: { topic?: string; name: string }[];
  /** One at a time, so that a whole class can be marked in small spells. */
  questionsFor(name: string): Generator<Question>;
}

/** `topics` and `sources` are the assignment's, in its order. */
export function paperOf({ kinds, count, seed }: Assignment, topics: Topic[], sources: OwnSource[]): Paper {
  const chosen = topics.map((topic) => narrowed(topic, kinds));
  const drawn = Array.from({ length: count }, (_, index) => slotAt(chosen, seed, index));
  const variations = sources.map(({ own, result, isVaried }) => isVaried && variationFor(own, result));
  return {
    slots: [
      ...drawn.map(({ topic, kind }) => ({ topic: topic.id, name: kind.name })),
      ...sources.map(({ title }) => ({ name: title })),
    ],
    *questionsFor(name) {
      // The generator's hash takes only half of a character beyond the first 65,536, so it is given ASCII.
      const student = `student/${encodeURIComponent(studentKey(name))}`;
      const used = new Set<string>();
      for (const [index, { topic, kind }] of drawn.entries()) {
        const question = drawFresh(kind, seed, `${topic.id}/${student}/${index}`, (text) => used.has(text));
        used.add(originalWords(question).text);
        yield question;
      }
      for (const [index, { own, result, wording, slips }] of sources.entries()) {
        const [vary, random] = [variations[index], randomFor(`${writeSeed(seed)}/own/${student}/${index}`)];
        yield ownQuestion(vary ? variedCase(own, result, vary, random) : own, result, wording, slips);
      }
    },
  };
}
