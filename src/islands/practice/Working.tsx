import type { JSX } from 'preact';
import { linkQuery } from '../../kit/example/link';
import type { HintStep } from '../../practice/marking/hints';
import { answerText } from '../../kit/questions/precision';
import type { Question } from '../../kit/questions/question';
import { inLetters, type Typeset } from '../runtime/example';
import { Formula } from '../parts/Formula';
import { sitePath } from '../runtime/site-path';
import { WithPowers } from './Choices';
import { onlyIn } from './load-formulas';

interface Props {
  question: Question;
  /** Absent until the formulas have arrived. */
  typeset?: Typeset | undefined;
}

/** The example's steps without their anchors, which belong to the example on the same page. */
export function Working({ question, steps, typeset }: Props & { steps: HintStep[] }): JSX.Element {
  return (
    <ol class="steps">
      {steps.map(({ title, text, use, isWorked }) => (
        <li class="step">
          <span class="step-title">{title}</span>
          <p>{isWorked ? <WithPowers text={inLetters(text, typeset)} /> : 'This step is yours to work.'}</p>
          {use && typeset && (
            <Formula
              use={use}
              worked={question.worked}
              typeset={isWorked ? typeset : onlyIn('symbols', typeset)}
            />
          )}
        </li>
      ))}
    </ol>
  );
}

export function Solution({ question, typeset }: Props): JSX.Element {
  const { worked, inputs, steps, answer, precision, choices } = question;
  const choice = choices?.[answer.toNumber()];
  const link = `/examples/${worked.definition.id}/${linkQuery(worked.definition, inputs)}`;
  return (
    <>
      <Working {...{ question, typeset }} steps={steps.map((step) => ({ ...step, isWorked: true }))} />
      <p class="solution-answer">
        The answer is <strong class="main-result">{answerText(answer, precision)}</strong>.{' '}
        {choice && (
          <WithPowers text={`${choice.text.replace(/\.?$/, '.')} ${inLetters(choice.reply, typeset)} `} />
        )}
        <a href={sitePath(link)}>Open the example with these numbers</a>
      </p>
      <p class="convention">{worked.outcome.convention}</p>
    </>
  );
}
