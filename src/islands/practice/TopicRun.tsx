import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Reading } from '../../numbers/reading';
import { type Position, writePosition } from '../../practice/links/practice-link';
import type { Topic } from '../../kit/questions/question';
import { writeSeed } from '../../practice/drawing/seed';
import { updateAddress } from '../runtime/address';
import { copyText } from '../runtime/dom';
import { Practice } from './Practice';
import { withBook } from '../../kit/example/book';

function Run({ topic, start }: { topic: Topic; start: Position }): JSX.Element {
  const [position, setPosition] = useState(start);
  useLayoutEffect(() => updateAddress((params) => writePosition(position, params)), [position]);
  const link = withBook(new URL(`?${writePosition(position, new URLSearchParams())}`, location.href)).href;
  const only = topic.kinds.find(({ id }) => id === position.kind);

  return (
    <>
      {only && (
        <p class="aside">
          One kind only: {only.name}. <a href={location.pathname}>Mix all kinds</a>
        </p>
      )}
      <Practice topic={topic} start={start} onMove={setPosition} />
      <p class="aside practice-seed needs-script">
        Seed {writeSeed(position.seed)}. Anyone with the link gets the same questions.{' '}
        <button type="button" class="quiet" onClick={(event) => copyText(link, event.currentTarget)}>
          Copy link
        </button>{' '}
        <a href={only ? `?kind=${only.id}` : location.pathname}>New seed</a>
      </p>
    </>
  );
}

/** A topic's own page, where the address says which question is showing. */
export function TopicRun({ topic, linked }: { topic: Topic; linked: Reading<Position> }): JSX.Element {
  if (linked.ok) return <Run topic={topic} start={linked.value} />;
  return (
    <div class="practice-card">
      <p class="refusal-note" role="alert">
        This link does not lead to a question. {linked.message}
      </p>
      <a class="button primary" href={location.pathname}>
        Start with a new seed
      </a>
    </div>
  );
}
