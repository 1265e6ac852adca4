import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { FigureKind } from '../../kit/example/figure';
import { workLines } from '../../kit/questions/lines/line';
import type { Walk } from '../../practice/marking/attempt';
import { lineQuestion } from '../../practice/marking/mark-line';
import { answerText, instruction } from '../../kit/questions/precision';
import type { Question } from '../../kit/questions/question';
import { announce } from '../runtime/dom';
import { AnswerControl } from './AnswerControl';
import { WithPowers } from './Choices';
import { inCurrencyOf } from '../../kit/example/book';

interface Props {
  question: Question;
  walk: Walk;
  isInvalid: boolean;
  onInput(): void;
  /** The button that checks a step. */
  children: ComponentChildren;
}

/** In place of the usual instruction, which asks for a set number of places. */
const WANTED: Partial<Record<FigureKind, string>> = {
  factor: 'Answer as a decimal, to six places if it runs on.',
  count: 'Answer with a number.',
};

function conclusion({ lines, answer, precision }: Question, { stumbles: [first] }: Walk): string {
  const finding =
    first === undefined
      ? 'Every step was right this time. Look for a mistyped figure or a missing parenthesis in your first try.'
      : `The step to watch is step ${first + 1}, “${lines[first]?.title}”.`;
  return `The answer is ${answerText(answer, precision)}. ${finding}`;
}

/** The working so far, and a field for its next line in place of the field for the answer. */
export function StepByStep({ question, walk, isInvalid, onInput, children }: Props): JSX.Element {
  const { at, stumbles } = walk;
  const root = useRef<HTMLDivElement>(null);
  const lines = useMemo(() => inCurrencyOf(question.precision, () => workLines(question.lines)), []);
  const asked = useMemo(() => lineQuestion(question, at), [at]);
  const line = lines[at];

  // The one field is kept from step to step, so that a phone's keyboard stays up.
  useLayoutEffect(() => {
    const field = root.current?.querySelector('input');
    if (field) {
      field.value = '';
      field.dispatchEvent(new Event('input'));
    }
    (field ?? root.current?.querySelector<HTMLElement>('.walk-end'))?.focus();
    const done = lines[at - 1];
    if (done && line) announce(`${done.title}: ${done.text}. Next, step ${at + 1}: ${line.title}.`);
  }, [at]);

  const wanted = WANTED[asked.precision.kind] ?? instruction(asked.precision);
  return (
    <div ref={root} class="practice-walk" data-walk>
      <p class="aside">You answered {walk.answer}. Now step by step:</p>
      <ol>
        {lines.slice(0, at).map(({ title, text }, index) => (
          <li data-stumbled={stumbles.includes(index) || undefined}>
            <b>{title}</b> <i>{stumbles.includes(index) ? 'corrected' : 'right'}</i>
            <span>
              <WithPowers text={text} />
            </span>
          </li>
        ))}
      </ol>
      {line ? (
        <>
          <p id="walk-step" class="walk-step">
            Step {at + 1} of {lines.length}: <b>{line.title}</b>
          </p>
          <AnswerControl
            question={asked}
            id="practice-answer"
            label={wanted}
            describedBy="practice-feedback walk-step"
            {...{ isInvalid, onInput }}
          >
            {children}
          </AnswerControl>
        </>
      ) : (
        <p class="practice-feedback walk-end" tabIndex={-1}>
          {conclusion(question, walk)}
        </p>
      )}
    </div>
  );
}
