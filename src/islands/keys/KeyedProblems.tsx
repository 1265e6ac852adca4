import type { JSX } from 'preact';
import { type Entry, entryOf } from '../../topics/financial-calculators/tvm/entry';
import type { Definition } from '../../kit/example/definition';
import type { KeyProblem, KeysOf } from '../../kit/keys/keys';
import { keystrokesOf } from '../../topics/financial-calculators/tvm/keystrokes';
import { KEY_NAMES, KEYS } from '../../kit/subjects/time-value/key-names';
import styles from '../../styles/example/keys.css?inline';
import type { ViewProps } from '../runtime/example';
import { sitePath } from '../runtime/site-path';

interface Keyed {
  problem: KeyProblem;
  entry: Entry;
}

function FiveKeys({ problem, entry }: Keyed): JSX.Element {
  return (
    <dl class="five-keys">
      {KEYS.map((key) => (
        <div class={key === problem.solve ? 'computed' : undefined} data-key={key}>
          <dt>
            {key === problem.solve && 'Compute '}
            {KEY_NAMES[key]}
          </dt>
          <dd class="live">{entry.typed(key).replace('-', '−')}</dd>
        </div>
      ))}
    </dl>
  );
}

function Calculators({ problem, entry }: Keyed): JSX.Element {
  return (
    <div class="keystrokes">
      {keystrokesOf(problem, entry).map(({ calculator, lines }) => (
        <div>
          <b>{calculator}</b>
          <ol class="live" aria-label={calculator}>
            {lines.map((line) => (
              <li>{line.split(/[[\]]/).map((text, index) => (index % 2 ? <kbd>{text}</kbd> : text))}</li>
            ))}
          </ol>
        </div>
      ))}
    </div>
  );
}

function Problem({
  problem,
  title,
  linked,
}: {
  problem: KeyProblem;
  title: string;
  linked: boolean;
}): JSX.Element {
  const entry = entryOf(problem);
  return (
    <div class="key-problem">
      <b>{title}</b>
      {entry ? (
        <>
          <FiveKeys problem={problem} entry={entry} />
          <p>
            <span class="live">
              P/Y is {problem.py}, and C/Y is {problem.cy}.
            </span>{' '}
            {problem.note}
          </p>
          <Calculators problem={problem} entry={entry} />
          {linked && (
            <a href={sitePath('/examples/tvm/') + entry.query}>See how the five keys work this out</a>
          )}
        </>
      ) : (
        <p>The five-key solver has no answer for these numbers, which are at or past its limits.</p>
      )}
    </div>
  );
}

/** An example's numbers as a financial calculator takes them. */
export function KeyedProblems<Of extends Definition>({
  example,
  model,
}: ViewProps<Of> & { model: KeysOf<Of> }): JSX.Element {
  const keys = model(example.worked.values);
  if (typeof keys === 'string') return <p>{keys}</p>;
  return (
    <div>
      <style dangerouslySetInnerHTML={{ __html: styles }} />
      {keys.map((problem, index) => (
        <Problem
          problem={problem}
          title={keys.length > 1 ? `${index + 1}. ${problem.title}` : problem.title}
          linked={example.definition.id !== 'tvm'}
        />
      ))}
    </div>
  );
}
