import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { answerText, answerValue, instruction, unitsOf } from '../../practice/marking/precision';
import type { Question } from '../../practice/question';
import type { Typeset } from '../runtime/example';
import { Formula } from '../parts/Formula';
import { onlyIn } from './load-formulas';

/** By example id. */
export type Typesets = Record<string, Typeset>;

function ToAnswer({ question: { text, precision } }: { question: Question }): JSX.Element {
  const [before, after] = unitsOf(precision);
  return (
    <li data-question>
      <p>{text}</p>
      <p class="handout-answer">
        <span class="aside">{instruction(precision)}</span>
        <span class="handout-blank">
          <span>{before || null}</span> <span>{after || null}</span>
        </span>
      </p>
    </li>
  );
}

function Answered({ question, typesets }: { question: Question; typesets: Typesets }): JSX.Element {
  const { text, worked, answer, precision, steps, slips, roundings } = question;
  const typeset = typesets[worked.definition.id];
  const [shown, value] = [answerText(answer, precision), answerValue(answer, precision)];
  const others = new Set(roundings.map((rounding) => answerText(rounding.value, precision)));
  others.delete(shown);
  return (
    <li data-question>
      <p>{text}</p>
      <p class="key-answer">
        Answer:{' '}
        <data value={value} data-answer={value}>
          {shown}
        </data>
        {others.size > 0 && (
          <span class="aside"> Also right, by other rounding: {[...others].join(' or ')}.</span>
        )}
      </p>
      <dl class="key-working">
        {steps.map((step) => (
          <div>
            <dt>{step.title}</dt>
            <dd>
              {step.use && typeset ? (
                <Formula use={step.use} worked={worked} typeset={onlyIn('numbers', typeset)} />
              ) : (
                step.text
              )}
            </dd>
          </div>
        ))}
      </dl>
      <p class="key-slips">
        <b>Slips to look for.</b>{' '}
        {slips.map((slip) => `${slip.name}: ${answerText(slip.value, precision)}.`).join(' ')}
      </p>
    </li>
  );
}

interface Props {
  title: string;
  /** Printed, so that a sheet can be matched to its key. */
  seed: string;
  /** A letter, where there are several. It goes before each number, so that a loose page can be placed. */
  version?: string | undefined;
  questions: Question[];
  /** Given for a key, and only then. */
  typesets?: Typesets | undefined;
}

/** One version of a worksheet, or its key. */
export function Handout({ title, seed, version, questions, typesets }: Props): JSX.Element {
  // Kept between renders, so that typing a title does not fill every formula again.
  const items = useMemo(
    () =>
      questions.map((question) =>
        typesets ? <Answered {...{ question, typesets }} /> : <ToAnswer question={question} />,
      ),
    [questions, typesets],
  );
  return (
    <article
      class={typesets ? 'handout handout-key' : 'handout'}
      style={version && `--version: '${version}'`}
    >
      <header>
        <h2>
          <bdi>{title}</bdi>
          {typesets && ': answer key'}
        </h2>
        <p class="aside">
          {version && `Version ${version} · `}Seed {seed}
        </p>
        {typesets ? (
          <ol class="key-summary" aria-label="Final answers">
            {questions.map(({ answer, precision }) => (
              <li>{answerText(answer, precision)}</li>
            ))}
          </ol>
        ) : (
          <p class="handout-names">
            <span>Name</span> <span>Date</span>
          </p>
        )}
      </header>
      <ol class="handout-questions">{items}</ol>
    </article>
  );
}
