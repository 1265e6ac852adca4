import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { fromDollars } from '../../../numbers/dollar-text';
import type { Texts } from '../../../kit/inputs/input';
import { evaluate, withChanges } from '../../../kit/example/evaluate';
import { linkQuery, readLink } from '../../../kit/example/link';
import { refuse } from '../../../numbers/typed-text';
import { ownQuestion, variationFor } from '../../../classroom/assignment/own-question';
import type { OwnSource } from '../../../classroom/assignment/paper';
import { type Ask, readAsk, writeAsk } from '../../../classroom/assignment/assignment-link';
import { pinned } from '../../../classroom/assignment/pinned-rates';
import { answerText } from '../../../kit/questions/precision';
import { sitePath } from '../../runtime/site-path';
import { type LoadedExample, loadExample, sourceOf, NOT_LOADED } from '../questions/load-paper';
import { useLoaded } from '../../runtime/use-loaded';
import { resultsToAsk } from '../questions/wording';
import { ExampleFields } from './ExampleFields';
import { inCurrencyOf } from '../../../kit/example/book';

const GONE =
  'With these numbers, the example does not have the figure that you asked for. Change the numbers, or choose another under “Ask for”.';

function Preview({ source: { own, result, wording, slips, isVaried } }: { source: OwnSource }): JSX.Element {
  const { text, answer, precision } = ownQuestion(own, result, wording, slips);
  const variation = variationFor(own, result)
    ? 'Each student’s numbers will be near these.'
    : 'These numbers cannot be varied, so every student gets them.';
  return (
    <>
      <blockquote class="own-preview">{text}</blockquote>
      <p class="aside">
        The answer is {answerText(answer, precision)}. {isVaried && variation}
      </p>
    </>
  );
}

function Editor({
  example,
  ask,
  change,
}: {
  example: LoadedExample;
  ask: Ask;
  change(ask: Ask): void;
}): JSX.Element {
  const { definition, story } = example;
  // As typed, which a link would tidy.
  const [texts, setTexts] = useState(() =>
    inCurrencyOf(definition, () => readLink(definition, new URLSearchParams(ask.query))),
  );
  const { readings, worked } = useMemo(
    () => inCurrencyOf(definition, () => evaluate(definition, texts)),
    [texts],
  );
  const results = useMemo(() => (worked ? resultsToAsk(story, { texts, worked }) : []), [worked]);
  const source = useMemo(() => sourceOf(example, ask), [writeAsk(ask)]);

  // A link names its result, so that it keeps its meaning if the story is rewritten.
  const [firstResult] = results[0] ?? [];
  useLayoutEffect(() => {
    if (firstResult && !ask.result) change({ ...ask, result: firstResult });
  }, [firstResult, ask.result]);

  // A half-typed number can take the result away for a moment. Only the teacher changes what is asked for.
  const sentences = useRef(new Map<string, string>()).current;
  for (const [result, sentence] of results) sentences.set(result, sentence);
  const isListed = results.some(([result]) => result === ask.result);
  const isGone = results.length > 0 && !source.ok;

  const set = (changes: Texts): void => {
    const changed = inCurrencyOf(definition, () => withChanges(definition, texts, changes));
    setTexts(changed);
    change({ ...ask, query: linkQuery(definition, changed).slice(1) });
  };
  return (
    <>
      <ExampleFields {...{ definition, texts, readings, set }} />
      <label class="own-result">
        Ask for
        <select
          class="control"
          value={ask.result}
          aria-invalid={isGone || undefined}
          onChange={(event) => change({ ...ask, result: event.currentTarget.value })}
        >
          {ask.result && !isListed && (
            <option value={ask.result}>{sentences.get(ask.result) ?? ask.result.replaceAll('-', ' ')}</option>
          )}
          {results.map(([result, sentence]) => (
            <option key={result} value={result}>
              {sentence}
            </option>
          ))}
        </select>
      </label>
      <label>
        <input
          type="checkbox"
          checked={ask.isVaried}
          onChange={() => change({ ...ask, isVaried: !ask.isVaried })}
        />
        Give each student different numbers
      </label>
      {source.ok ? (
        <Preview source={source.value} />
      ) : (
        <p class="refusal-note" role="alert">
          {isGone ? GONE : source.message}
        </p>
      )}
      <a href={sitePath(`/examples/${definition.id}/${linkQuery(definition, texts)}`)}>
        Open the example with these numbers
      </a>
    </>
  );
}

/** `text` is the question as its link has it. */
export function OwnQuestion({
  text,
  change,
  remove,
}: {
  text: string;
  change(text: string): void;
  remove(): void;
}): JSX.Element {
  const ask = readAsk(text);
  const example = useLoaded(
    ask?.example ?? '',
    async () => (ask ? loadExample(ask.example) : refuse('This question cannot be read.')),
    NOT_LOADED,
  );
  return (
    <fieldset class="own-question">
      <legend>{example?.ok ? fromDollars(example.value.story.title) : 'A question of your own'}</legend>
      {example?.ok && ask && (
        <Editor
          example={example.value}
          ask={ask}
          change={(next) => change(writeAsk(pinned(example.value.definition, next)))}
        />
      )}
      {example && !example.ok && (
        <p class="refusal-note" role="alert">
          {example.message}
        </p>
      )}
      <button type="button" class="quiet" onClick={remove}>
        Remove this question
      </button>
    </fieldset>
  );
}
