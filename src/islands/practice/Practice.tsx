import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { askedAt } from '../../practice/drawing/generate';
import { BUILT_SEED, freshSeed, writeSeed } from '../../practice/drawing/seed';
import { nextPosition, type Position } from '../../practice/links/practice-link';
import type { Topic } from '../../kit/questions/question';
import { sitePath } from '../runtime/site-path';
import { ScoredQuestion } from './ScoredQuestion';
import { currency } from '../../numbers/currency';

interface Props {
  topic: Topic;
  /** Without it, the run starts with the question that is built into pages, and goes on with a fresh seed. */
  start?: Position | undefined;
  onMove?(position: Position): void;
}

const BUILT: Position = { seed: BUILT_SEED, place: 1 };

/** A topic's questions, one after another. */
export function Practice({ topic, start = BUILT, onMove }: Props): JSX.Element {
  const [position, setPosition] = useState(start);
  const { seed, place } = position;
  const { kind, question } = useMemo(() => askedAt(topic, position), [position, currency]);

  const next = (): void => {
    const moved = nextPosition(position === BUILT ? { seed: freshSeed(), place } : position);
    setPosition(moved);
    onMove?.(moved);
  };

  return (
    <ScoredQuestion
      key={position}
      {...{ question, next }}
      topic={topic.id}
      kind={kind.id}
      number={place}
      fallback={{ action: sitePath(`/practice/${topic.id}/`), seed: writeSeed(seed) }}
      isFollowing={position !== start}
    />
  );
}
