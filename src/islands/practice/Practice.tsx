import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { questionAt } from '../../practice/generate/generate';
import { nextPosition, type Position } from '../../practice/links/practice-link';
import { type Tally, tallyIn, tallyText, withTally } from '../../practice/progress';
import type { Topic } from '../../practice/question';
import { BUILT_SEED, freshSeed, writeSeed } from '../../practice/generate/seed';
import { sitePath } from '../runtime/site-path';
import { QuestionCard } from './QuestionCard';
import { readProgress, writeProgress } from './stored-progress';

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
  const [score, setScore] = useState('');
  const { seed, place } = position;
  const question = useMemo(() => questionAt(topic, seed, place), [position]);

  const showScore = (): void => setScore(tallyText(tallyIn(readProgress(), topic.id)));
  useEffect(showScore, []);

  const record = (gain: Tally): void => {
    if (writeProgress(withTally(readProgress(), topic.id, gain))) showScore();
    else setScore('Progress not saved');
  };
  const next = (): void => {
    const moved = nextPosition(position === BUILT ? { seed: freshSeed(), place } : position);
    setPosition(moved);
    onMove?.(moved);
  };

  return (
    <div class="practice-card">
      <p class="practice-head">
        <span class="eyebrow">Question {place}</span> <span class="practice-score">{score}</span>
      </p>
      <QuestionCard
        key={position}
        {...{ question, record, next }}
        fallback={{ action: sitePath(`/practice/${topic.id}/`), seed: writeSeed(seed) }}
        isFollowing={position !== start}
      />
    </div>
  );
}
