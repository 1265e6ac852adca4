import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { answerText, answerValue, instruction, unitsOf } from '../../../kit/questions/precision';
import type { Question } from '../../../kit/questions/question';
import { inLetters, type Typeset } from '../../runtime/example';
import { Formula } from '../../parts/Formula';
import { WithPowers } from '../../practice/Choices';
import { onlyIn } from '../../practice/load-formulas';

/** By example id. */
export type Typesets = Record<string, Typeset>;

/** Choices up to this long can share a line. Lines of working must stay one below another. */
const SHORT_CHOICE = 24;

function Wording({ question: { text, choices } }: { question: Question }): JSX.Element {
  return (
    <>
      <p>
        <WithPowers text={text} />
      </p>
      {choices && (
        <ul
          class={
            choices.every((each) => each.text.length <= SHORT_CHOICE)
              ? 'handout-choices short-choices'
              : 'handout-choices'
          }
        >
          {choices.map((choice) => (
            <li>
              <b>{choice.key}</b>{' '}
              <span>
                <WithPowers text={choice.text} />
              </span>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

function ToAnswer({ question }: { question: Question }): JSX.Element {
  const [before, after] = unitsOf(question.precision);
  return (
    <li data-question>
      <Wording question={question} />
      <p class="handout-answer">
        <span class="aside">{instruction(question.precision)}</span>
        <span class="handout-blank">
          <span>{before || null}</span> <span>{after || null}</span>
        </span>
      </p>
    </li>
  );
}

/** One slip can give several figures. */
function slipsInWords({ slips, precision }: Question, typeset?: Typeset): string {
  const figuresOf = (name: string): string[] =>
    slips.flatMap((slip) => (slip.name === name ? answerText(slip.value, precision) : []));
  const names = new Set(slips.map(({ name }) => name));
  return [...names].map((name) => `${inLetters(name, typeset)}: ${figuresOf(name).join(' or ')}.`).join(' ');
}

function Answered({ question, typesets }: { question: Question; typesets: Typesets }): JSX.Element {
  const { worked, answer, precision, steps, slips, roundings, choices } = question;
  const typeset = typesets[worked.definition.id];
  const [shown, value] = [answerText(answer, precision), answerValue(answer, precision)];
  const others = new Set(roundings.map((rounding) => answerText(rounding.value, precision)));
  others.delete(shown);
  const reply = choices?.[answer.toNumber()]?.reply;
  return (
    <li data-question>
      <Wording question={question} />
      <p class="key-answer">
        Answer:{' '}
        <data value={value} data-answer={value}>
          {shown}
        </data>
        {reply && (
          <span class="aside">
            {' '}
            <WithPowers text={inLetters(reply, typeset)} />
          </span>
        )}
        {others.size > 0 && (
          <span class="aside"> Also right, by other rounding: {[...others].join(' or ')}.</span>
        )}
      </p>
      {typeset?.note && <p class="aside">{typeset.note}</p>}
      <dl class="key-working">
        {steps.map((step) => (
          <div>
            <dt>{step.title}</dt>
            <dd>
              {step.use && typeset ? (
                <Formula use={step.use} worked={worked} typeset={onlyIn('numbers', typeset)} />
              ) : (
                <WithPowers text={inLetters(step.text, typeset)} />
              )}
            </dd>
          </div>
        ))}
      </dl>
      <p class="key-slips" hidden={!slips.length}>
        <b>Slips to look for.</b> {slipsInWords(question, typeset)}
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
  /** No room to work on a sheet, and only the answers on a key. */
  isCompact: boolean;
  /** Given for a key, and only then. */
  typesets?: Typesets | undefined;
}

/** One version of a worksheet, or its key. */
export function Handout({ title, seed, version, questions, isCompact, typesets }: Props): JSX.Element {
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
      data-compact={isCompact ? '' : undefined}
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
