import type { JSX } from 'preact';
import { fromDollars } from '../../../numbers/dollar-text';
import { useState } from 'preact/hooks';
import { LATEST_EDITION, readSeed } from '../../../practice/drawing/seed';
import { listIn, type Offered, topicOfKind, topicsIn } from '../../../practice/links/selection-link';
import { Problem, problemId, type Setup } from './controls';

interface BoxProps {
  name: string;
  value: string;
  label: string;
  checked: boolean;
  toggle(): void;
}

function Box({ label, toggle, ...input }: BoxProps): JSX.Element {
  return (
    <label>
      <input type="checkbox" {...input} onChange={toggle} />
      {label}
    </label>
  );
}

type Props = Setup<'topics' | 'kinds' | 'seed'> & { offered: Offered };

/** The topics, and within each chosen one, its kinds of question. */
export function TopicPicker({ offered, texts, problems, set }: Props): JSX.Element {
  const [startsOpen] = useState(Boolean(texts.kinds));
  const seed = readSeed(texts.seed);
  const edition = seed.ok ? seed.value.edition : LATEST_EDITION;
  const chosen = topicsIn(texts).filter((id) => Object.hasOwn(offered, id));

  const kindsOf = (topic: string): [value: string, label: string][] =>
    (offered[topic]?.kinds ?? [])
      .filter(({ since = 1 }) => since <= edition)
      .map(({ id, name }) => [`${topic}.${id}`, fromDollars(name)]);
  const allOf = (topic: string): string[] => kindsOf(topic).map(([value]) => value);
  // Any press leaves out what the link had wrong.
  const named = listIn(texts.kinds).filter((kind) => chosen.flatMap(allOf).includes(kind));
  const checkedIn = (topic: string): string[] => {
    const own = allOf(topic).filter((kind) => named.includes(kind));
    return own.length ? own : allOf(topic);
  };

  const choose = (isChosen: (id: string) => boolean): void =>
    set({
      topics: Object.keys(offered).filter(isChosen).join(),
      kinds: named.filter((kind) => isChosen(topicOfKind(kind))).join(),
    });
  const toggleKind = (topic: string, kind: string): void => {
    const kept = allOf(topic).filter((each) => checkedIn(topic).includes(each) !== (each === kind));
    if (!kept.length) return choose((id) => id !== topic && chosen.includes(id));
    const others = named.filter((each) => topicOfKind(each) !== topic);
    set({
      topics: chosen.join(),
      kinds: [...others, ...(kept.length < allOf(topic).length ? kept : [])].join(),
    });
  };

  const problem = problems.topics ?? problems.kinds;
  return (
    <fieldset aria-describedby={problemId('topics', problem)}>
      <legend>Topics</legend>
      <div class="setup-columns">
        {Object.entries(offered).map(([id, { title = id }]) => (
          <Box
            name="topics"
            value={id}
            label={title}
            checked={chosen.includes(id)}
            toggle={() => choose((each) => chosen.includes(each) !== (each === id))}
          />
        ))}
      </div>
      <div class="setup-row">
        <button type="button" class="quiet" onClick={() => choose(() => true)}>
          Choose all
        </button>
        <button type="button" class="quiet" onClick={() => choose(() => false)}>
          Choose none
        </button>
      </div>
      <Problem
        name="topics"
        problem={problem && (topicsIn(texts).length ? `${problem} Choose from the list.` : problem)}
      />
      <details class="setup-kinds" open={startsOpen} hidden={!chosen.length}>
        <summary>Kinds of question: {named.length ? 'some' : 'all'}</summary>
        <div class="setup-columns">
          {chosen.map((topic) => (
            <fieldset key={topic}>
              <legend>{offered[topic]?.title}</legend>
              {kindsOf(topic).map(([value, label]) => (
                <Box
                  name="kinds"
                  {...{ value, label }}
                  checked={checkedIn(topic).includes(value)}
                  toggle={() => toggleKind(topic, value)}
                />
              ))}
            </fieldset>
          ))}
        </div>
        {edition < LATEST_EDITION && (
          <p class="aside">This seed is older than some kinds of question. New numbers brings them all.</p>
        )}
      </details>
    </fieldset>
  );
}
