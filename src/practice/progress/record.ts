import { hash } from '../../kit/questions/random';
import type { Question } from '../../kit/questions/question';
import type { Slip } from '../../kit/slips/slip';
import { kindIn, type KindRecord, type Progress, topicIn, type TopicRecord } from './store';
import { originalWords } from '../../kit/questions/in-dollars';

/** Enough that a question does not come back uncounted, and little enough to keep the store small. */
const MOST_SEEN = 400;

/** One question, as progress knows it. */
export interface Asked {
  topic: string;
  kind: string;
  question: Pick<Question, 'text' | 'choices' | 'original'>;
}

/** `hinted` is right after a hint. `forgone` means that the solution was opened first. */
export type FirstTry = 'right' | 'hinted' | 'missed' | 'forgone';

/** The same words are the same question, whatever the seed, the currency or the order of its choices. */
function markOf({ question }: Asked): string {
  const { text, choices = [] } = originalWords(question);
  return (hash([text, ...choices.map((choice) => choice.text).sort()].join('|')) >>> 0).toString(36);
}

export function hasSeen(progress: Progress, asked: Asked): boolean {
  return topicIn(progress, asked.topic).seen.includes(markOf(asked));
}

function withTopic(progress: Progress, topic: string, change: Partial<TopicRecord>): Progress {
  return { ...progress, topics: { ...progress.topics, [topic]: { ...topicIn(progress, topic), ...change } } };
}

function withKind(progress: Progress, { topic, kind }: Asked, change: Partial<KindRecord>): Progress {
  const record = { ...kindIn(progress, topic, kind), ...change };
  return withTopic(progress, topic, { kinds: { ...topicIn(progress, topic).kinds, [kind]: record } });
}

/** A question that has been seen before changes nothing. */
export function withFirstTry(progress: Progress, asked: Asked, result: FirstTry, day: number): Progress {
  if (hasSeen(progress, asked)) return progress;
  const seen = [...topicIn(progress, asked.topic).seen, markOf(asked)].slice(-MOST_SEEN);
  const noted = withTopic(progress, asked.topic, { seen });
  if (result === 'forgone') return noted;
  const { tried, right, run } = kindIn(progress, asked.topic, asked.kind);
  // A hint costs nothing, but the answer that follows it does not show that the kind is known.
  const wasHinted = result === 'hinted' || undefined;
  const gain = result === 'missed' ? { run: 0 } : { right: right + 1, run: wasHinted ? run : run + 1 };
  return withKind(noted, asked, { tried: tried + 1, day, wasHinted, ...gain });
}

/** The latest slip is put first, so that it wins a tie. */
export function withSlip(
  progress: Progress,
  asked: Asked,
  { id, name }: Pick<Slip, 'id' | 'name'>,
): Progress {
  const { slips } = kindIn(progress, asked.topic, asked.kind);
  const count = (slips.find((each) => each.id === id)?.count ?? 0) + 1;
  return withKind(progress, asked, {
    slips: [{ id, name, count }, ...slips.filter((each) => each.id !== id)],
  });
}
