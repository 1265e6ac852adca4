import { isTellable, withDiagnoses } from '../../kit/questions/diagnoses';
import { resolve } from '../../kit/questions/pose';
import type { Kind, Question, Topic } from '../../kit/questions/question';
import { randomFor } from '../../kit/questions/random';
import { type Seed, writeSeed } from './seed';
import type { Position } from '../links/practice-link';
import { inDollars, inPageCurrency } from '../../kit/questions/in-dollars';

const MOST_DRAWS = 200;

export function kindsOf({ kinds }: Topic, edition: number): Kind[] {
  return kinds.filter(({ since = 1 }) => since <= edition);
}

/** The kinds take turns, starting from the most direct. `turn` counts from 0. */
export function kindAt(topic: Topic, { edition }: Seed, turn: number): Kind {
  const offered = kindsOf(topic, edition);
  const kind = offered[turn % offered.length];
  if (!kind) throw new Error(`The topic "${topic.id}" has no kinds in edition ${edition}.`);
  return kind;
}

/**
 * Draws until the slips can be told apart. Each label has a stream of its own, so no question shifts another.
 * `isUsed` is given a question's `originalWords`.
 */
export function drawQuestion(
  kind: Kind,
  seed: Seed,
  label: string,
  isUsed?: (text: string) => boolean,
): Question {
  const random = randomFor(`${writeSeed(seed)}/${label}`);
  for (let draws = 0; draws < MOST_DRAWS; draws += 1) {
    const replay = random.copy();
    const draft = inDollars(() => kind.draft(random));
    if (draft.unusable) continue;
    const question = inDollars(() => resolve(draft));
    if (isTellable(question) && !isUsed?.(question.text))
      return withDiagnoses(inPageCurrency(question, () => resolve(kind.draft(replay))));
  }
  throw new Error(`The kind "${kind.id}" gave no usable numbers in ${MOST_DRAWS} draws for ${label}.`);
}

/** A question of a topic's endless run. `place` counts from 1. */
export function questionAt(topic: Topic, seed: Seed, place: number): Question {
  return drawQuestion(kindAt(topic, seed, place - 1), seed, `${topic.id}/${place}`);
}

/** The same, with its kind, in a run that may keep to one kind. */
export function askedAt(
  topic: Topic,
  { seed, place, kind: only }: Position,
): { kind: Kind; question: Question } {
  const kind = topic.kinds.find(({ id }) => id === only);
  return kind
    ? { kind, question: drawQuestion(kind, seed, `${topic.id}/${kind.id}/${place}`) }
    : { kind: kindAt(topic, seed, place - 1), question: questionAt(topic, seed, place) };
}
