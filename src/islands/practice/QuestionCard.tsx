import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Attempt, isAccepted, NEW_ATTEMPT, withAnswer, withHint } from '../../practice/marking/attempt';
import { hintCount, hintSteps } from '../../practice/marking/hints';
import { answerText } from '../../practice/marking/precision';
import type { Tally } from '../../practice/progress';
import type { Question } from '../../practice/question';
import { announce } from '../runtime/dom';
import { AnswerControl, answerIn } from './AnswerControl';
import { Feedback } from './Feedback';
import { Help } from './Help';

interface Props {
  question: Question;
  /** Where the form goes if it is sent before any script has arrived: the same question, on its own page. */
  fallback: { action: string; seed: string };
  /** Takes the focus, because it replaces the question that had it. */
  isFollowing: boolean;
  record(gain: Tally): void;
  next(): void;
}

/** One question. Every button submits the form, so that the loader can hold a press and replay it. */
export function QuestionCard({ question, fallback, isFollowing, record, next }: Props): JSX.Element {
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
    const [tried, right] = [
      changed.tally.tried - before.tally.tried,
      changed.tally.right - before.tally.right,
    ];
    if (tried || right) record({ tried, right });
    if (changed.hints > before.hints) {
      const step = hintSteps(question, changed.hints).at(-1);
      announce(step ? `${step.title}. ${step.isWorked ? step.text : ''}` : question.hint);
    }
    setAttempt((latest.current = changed));
  };

  const onSubmit = (event: SubmitEvent): void => {
    event.preventDefault();
    const act = event.submitter?.getAttribute('value');
    if (act === 'next') next();
    else if (act === 'hint') update(withHint(latest.current, question));
    else if (act === 'solution') update({ ...latest.current, solutionShown: true });
    else update(withAnswer(latest.current, question, answerIn(event.currentTarget as HTMLFormElement)));
  };

  const showStep = (step: number): void => {
    update(withHint(latest.current, question, step));
    requestAnimationFrame(() => find(`.step:nth-child(${step + 1})`)?.scrollIntoView({ block: 'nearest' }));
  };

  const { mark, hints, solutionShown } = attempt;
  const isOver = isAccepted(mark) || solutionShown;
  const hintsLeft = hints < hintCount(question);

  return (
    <form ref={form} action={fallback.action} onSubmit={onSubmit} data-question>
      <p id="practice-question" class="practice-question" tabIndex={-1}>
        {question.text}
      </p>
      <input type="hidden" name="seed" value={fallback.seed} />
      <AnswerControl
        question={question}
        id="practice-answer"
        describedBy="practice-feedback practice-question"
        isInvalid={mark?.outcome === 'unreadable'}
        // A verdict belongs to the text that it was given.
        onInput={() => mark && update({ ...latest.current, mark: undefined })}
      >
        <button name="act" value="check" class={isOver ? undefined : 'primary'}>
          Check
        </button>
      </AnswerControl>
      <div id="practice-feedback" role="status">
        {mark && <Feedback {...{ question, mark, showStep }} />}
      </div>
      {(hints > 0 || solutionShown) && <Help {...{ question, attempt }} />}
      <div class="button-row needs-script">
        <button name="act" value="hint" hidden={solutionShown} aria-disabled={!hintsLeft || undefined}>
          {hints ? (hintsLeft ? 'Next hint' : 'No more hints') : 'Hint'}
        </button>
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
