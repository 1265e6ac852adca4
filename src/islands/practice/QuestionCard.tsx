import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import {
  type Attempt,
  canWalk,
  isAccepted,
  NEW_ATTEMPT,
  withAnswer,
  withHint,
  withLineShown,
  withSolution,
  withWalk,
} from '../../practice/marking/attempt';
import { hintCount, hintSteps } from '../../practice/marking/hints';
import { answerText } from '../../kit/questions/precision';
import type { Question } from '../../kit/questions/question';
import { announce } from '../runtime/dom';
import { AnswerControl, answerIn } from './AnswerControl';
import { Feedback } from './Feedback';
import { Help } from './Help';
import { StepByStep } from './StepByStep';

interface Props {
  question: Question;
  /** Where the form goes if it is sent before any script has arrived: the same question, on its own page. */
  fallback?: { action: string; seed: string };
  /** Takes the focus, because it replaces the question that had it. */
  isFollowing: boolean;
  onChange(attempt: Attempt, before: Attempt): void;
  next(): void;
}

/** One question. Every button submits the form, so that the loader can hold a press and replay it. */
export function QuestionCard({ question, fallback, isFollowing, onChange, next }: Props): JSX.Element {
  const form = useRef<HTMLFormElement>(null);
  const [attempt, setAttempt] = useState(NEW_ATTEMPT);
  // Replayed presses come faster than renders.
  const latest = useRef(attempt);
  const find = <Found extends HTMLElement>(selector: string): Found | null | undefined =>
    form.current?.querySelector<Found>(selector);

  useLayoutEffect(() => {
    if (isFollowing) find('#practice-question')?.focus();
  }, []);

  const update = (changed: Attempt): void => {
    const before = latest.current;
    onChange(changed, before);
    if (changed.hints > before.hints) {
      const step = hintSteps(question, changed.hints).at(-1);
      announce(step ? `${step.title}. ${step.isWorked ? step.text : ''}` : question.hint);
    }
    setAttempt((latest.current = changed));
  };

  const onSubmit = (event: SubmitEvent): void => {
    event.preventDefault();
    const act = event.submitter?.getAttribute('value');
    const answer = answerIn(event.currentTarget as HTMLFormElement);
    if (act === 'next') next();
    else if (act === 'hint') update(withHint(latest.current, question));
    else if (act === 'solution') update(withSolution(latest.current));
    else if (act === 'walk') update(withWalk(latest.current, answer));
    else if (act === 'show-line') update(withLineShown(latest.current));
    else update(withAnswer(latest.current, question, answer));
  };

  const showStep = (step: number): void => {
    update(withHint(latest.current, question, step));
    requestAnimationFrame(() => find(`.step:nth-child(${step + 1})`)?.scrollIntoView({ block: 'nearest' }));
  };

  const { mark, hints, solutionShown, walk } = attempt;
  const isWalking = !!walk && walk.at < question.lines.length;
  const isOver = solutionShown || (walk ? !isWalking : isAccepted(mark));
  const hintsLeft = hints < hintCount(question);
  const field = {
    isInvalid: mark?.outcome === 'unreadable',
    // A verdict belongs to the text that it was given.
    onInput: () => latest.current.mark && update({ ...latest.current, mark: undefined }),
    children: (
      <button name="act" value="check" class={isOver ? undefined : 'primary'}>
        Check
      </button>
    ),
  };

  return (
    <form ref={form} action={fallback?.action} onSubmit={onSubmit} data-question>
      <p id="practice-question" class="practice-question" tabIndex={-1}>
        {question.text}
      </p>
      <input type="hidden" name="seed" value={fallback?.seed} />
      {walk ? (
        <StepByStep {...{ question, walk }} {...field} />
      ) : (
        <AnswerControl
          question={question}
          id="practice-answer"
          describedBy="practice-feedback practice-question"
          {...field}
        />
      )}
      <div id="practice-feedback" role="status">
        {mark && (
          <Feedback {...{ question, mark }} showStep={walk ? undefined : showStep}>
            {canWalk(attempt, question) && (
              <button name="act" value="walk" class="walk-offer">
                Go through it step by step
              </button>
            )}
          </Feedback>
        )}
      </div>
      {(hints > 0 || solutionShown) && <Help {...{ question, attempt }} />}
      <div class="button-row needs-script">
        <button
          name="act"
          value="hint"
          hidden={solutionShown || !!walk}
          aria-disabled={!hintsLeft || undefined}
        >
          {hints ? (hintsLeft ? 'Next hint' : 'No more hints') : 'Hint'}
        </button>
        {isWalking && (
          <button name="act" value="show-line">
            Show it
          </button>
        )}
        <button name="act" value="solution" hidden={solutionShown}>
          Solution
        </button>
        <button name="act" value="next" class={isOver ? 'primary' : undefined}>
          Next question
        </button>
      </div>
      <p class="paper-answer" data-printed={answerText(question.answer, question.precision)} />
    </form>
  );
}
