import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { askedAt } from '../../practice/drawing/generate';
import { randomFor } from '../../kit/questions/random';
import { freshSeed, writeSeed } from '../../practice/drawing/seed';
import { hasMet, pickForReview, type ReviewPick } from '../../practice/progress/review';
import type { Question } from '../../kit/questions/question';
import { sitePath } from '../runtime/site-path';
import { loadTopic } from '../../catalog/practice';
import { ScoredQuestion } from './ScoredQuestion';
import { lessonsRead, readProgress, today } from './stored-progress';

/** A lesson, and the ids of its topic's kinds. A topic's code is fetched only when it comes up. */
export interface ReviewLesson {
  id: string;
  title: string;
  kinds: string[];
}

interface Turn extends ReviewPick {
  number: number;
  /** Asked for by the button, and not by a change of lessons. */
  isFollowing: boolean;
  question: Question;
}

async function drawTurn(lessons: ReviewLesson[], number: number, last?: Turn): Promise<Turn | undefined> {
  const seed = freshSeed();
  const offered = lessons.flatMap(({ id, kinds }) => kinds.map((kind) => ({ topic: id, kind })));
  const pick = pickForReview(offered, readProgress(), today(), randomFor(writeSeed(seed)), last);
  if (!pick) return undefined;
  const { question } = askedAt(await loadTopic(pick.topic), { seed, place: 1, kind: pick.kind });
  return { ...pick, number, question, isFollowing: last?.number === number - 1 };
}

function metAmong(lessons: ReviewLesson[]): ReviewLesson[] {
  const [progress, read] = [readProgress(), lessonsRead()];
  return lessons.filter(({ id }) => hasMet(progress, id, read));
}

/** Questions from several lessons, mixed. */
export function Review({ lessons }: { lessons: ReviewLesson[] }): JSX.Element {
  const [met] = useState(() => metAmong(lessons));
  const [chosen, setChosen] = useState(met);
  const [number, setNumber] = useState(1);
  const [turn, setTurn] = useState<Turn>();
  const [hasFailed, setFailed] = useState(false);

  // A question stays while other lessons are ticked, and goes only with its own.
  const isCurrent = turn?.number === number && chosen.some(({ id }) => id === turn.topic);
  useEffect(() => {
    if (isCurrent) return undefined;
    let isWanted = true;
    setFailed(false);
    drawTurn(chosen, number, turn).then(
      (drawn) => isWanted && setTurn(drawn),
      () => isWanted && setFailed(true),
    );
    return () => void (isWanted = false);
  }, [number, chosen]);

  const toggle = (lesson: ReviewLesson): void =>
    setChosen(lessons.filter((each) => chosen.includes(each) !== (each === lesson)));
  const lesson = lessons.find(({ id }) => id === turn?.topic);

  return (
    <>
      <details class="review-lessons" open={!met.length}>
        <summary>Lessons in the mix: {chosen.length || 'none yet'}</summary>
        <fieldset>
          <legend class="aside">
            A lesson is ticked once you have practiced it or read to its end. Tick any that you want.
          </legend>
          <div class="review-choices">
            {lessons.map((each) => (
              <label>
                <input type="checkbox" checked={chosen.includes(each)} onChange={() => toggle(each)} />{' '}
                {each.title}
              </label>
            ))}
          </div>
        </fieldset>
      </details>
      {hasFailed && (
        <p class="refusal-note" role="alert">
          The next question did not load. Check your connection, and reload the page.
        </p>
      )}
      {turn && lesson && (
        <>
          <ScoredQuestion
            key={turn}
            topic={turn.topic}
            kind={turn.kind}
            number={turn.number}
            question={turn.question}
            isFollowing={turn.isFollowing}
            next={() => setNumber(turn.number + 1)}
          />
          <p class="aside" data-review-topic={turn.topic}>
            {turn.reason} It is from the lesson{' '}
            <a href={sitePath(`/lessons/${lesson.id}/`)}>{lesson.title}</a>.
          </p>
        </>
      )}
    </>
  );
}
