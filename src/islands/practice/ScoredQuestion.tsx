import type { ComponentProps, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Attempt } from '../../practice/marking/attempt';
import { type Asked, hasSeen, withFirstTry, withSlip } from '../../practice/progress/record';
import { scoreText } from '../../practice/progress/standing';
import { type Progress, topicIn } from '../../practice/progress/store';
import { QuestionCard } from './QuestionCard';
import { readProgress, today, writeProgress } from './stored-progress';

interface Props extends Omit<ComponentProps<typeof QuestionCard>, 'onChange'>, Omit<Asked, 'question'> {
  /** Its place in the run. */
  number: number;
}

/** A question under its number and the topic's score, which its first try changes. Give each question a key. */
export function ScoredQuestion({ topic, kind, number, ...card }: Props): JSX.Element {
  const asked = { topic, kind, question: card.question };
  const [score, setScore] = useState('');
  const [isRepeat, setRepeat] = useState(false);
  const isCounted = useRef(false);

  const scoreIn = (progress: Progress): string => scoreText([topicIn(progress, topic)]);
  const save = (progress: Progress): void =>
    setScore(writeProgress(progress) ? scoreIn(progress) : 'Progress not saved');
  useEffect(() => setScore((shown) => shown || scoreIn(readProgress())), []);

  const onChange = ({ firstTry, slip }: Attempt, before: Attempt): void => {
    if (firstTry && !before.firstTry) {
      const progress = readProgress();
      isCounted.current = !hasSeen(progress, asked);
      setRepeat(!isCounted.current);
      save(withFirstTry(progress, asked, firstTry, today()));
    }
    if (slip && !before.slip && isCounted.current) save(withSlip(readProgress(), asked, slip));
  };

  return (
    <div class="practice-card">
      <p class="practice-head">
        <span class="eyebrow">Question {number}</span> <span class="practice-score">{score}</span>
      </p>
      <QuestionCard {...card} onChange={onChange} />
      {isRepeat && (
        <p class="aside practice-repeat">You have seen this question before, so it does not count again.</p>
      )}
    </div>
  );
}
