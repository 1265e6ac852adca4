import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Entry } from '../../../classroom/assignment/work';
import { mark } from '../../../practice/marking/mark';
import type { Question } from '../../../kit/questions/question';
import { AnswerControl, answerIn } from '../../practice/AnswerControl';
import { WithPowers } from '../../practice/Choices';
import { Feedback } from '../../practice/Feedback';

interface Props {
  question: Question;
  number: number;
  entry: Entry | undefined;
  /** Made from an example, so the rule for rounding is not in its words. */
  isOwn: boolean;
  takesFocus: boolean;
  type(text: string): void;
  send(text: string): void;
}

export function HomeworkQuestion({
  question,
  number,
  entry,
  isOwn,
  takesFocus,
  type,
  send,
}: Props): JSX.Element {
  const { first = '', last = '', draft = '' } = entry ?? {};
  const id = `question-${number}`;
  const wording = useRef<HTMLParagraphElement>(null);
  const form = useRef<HTMLFormElement>(null);
  const isClosed = Boolean(question.choices && first);
  const current = isClosed ? first : draft;
  // The control keeps its own text, so it is made again when the work is changed from elsewhere.
  const [{ initial, edition }, setControl] = useState({ initial: current, edition: 0 });
  useLayoutEffect(() => {
    if (form.current && answerIn(form.current) !== current)
      setControl({ initial: current, edition: edition + 1 });
  }, [current]);
  const [sent, setSent] = useState<string>();
  const [showsHint, setShowsHint] = useState(false);
  useLayoutEffect(() => void (takesFocus && wording.current?.focus({ preventScroll: true })), []);

  // A verdict belongs to the text that it was given.
  const judged = current === sent || (last && current.trim() === last) ? current : undefined;
  const result = useMemo(() => (judged === undefined ? undefined : mark(question, judged)), [judged]);

  const onSubmit = (event: SubmitEvent): void => {
    event.preventDefault();
    if (isClosed) return;
    const text = answerIn(event.currentTarget as HTMLFormElement);
    setSent(text);
    send(text);
  };
  return (
    <form
      ref={form}
      class="practice-card"
      aria-label={`Question ${number}`}
      data-question
      onSubmit={onSubmit}
      // Disabling the choices would drop the focus, so they are only held still.
      onClickCapture={(event) =>
        isClosed && (event.target as Element).matches('input') && event.preventDefault()
      }
    >
      <p ref={wording} id={id} class="practice-question" tabIndex={-1}>
        <b>{number}.</b> <WithPowers text={question.text} />
      </p>
      {isOwn && <p class="convention">{question.worked.outcome.convention}</p>}
      <AnswerControl
        key={edition}
        {...{ question, initial }}
        {...(question.choices && { label: 'Choose one. You have one try.' })}
        id={`${id}-answer`}
        describedBy={`${id}-verdict ${id}`}
        isInvalid={result?.outcome === 'unreadable'}
        onInput={(text) => {
          setSent(undefined);
          type(text);
        }}
      >
        <button aria-disabled={isClosed || undefined}>Check</button>
        <button
          type="button"
          class="quiet"
          aria-expanded={showsHint}
          onClick={() => setShowsHint(!showsHint)}
        >
          Hint
        </button>
      </AnswerControl>
      <div id={`${id}-verdict`} role="status">
        {result && <Feedback question={question} mark={result} isFinal={isClosed} />}
      </div>
      <div aria-live="polite">{showsHint && <p class="homework-hint">{question.hint}</p>}</div>
    </form>
  );
}
