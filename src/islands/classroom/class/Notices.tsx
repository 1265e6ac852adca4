import type { JSX } from 'preact';
import { MOST_RECEIPTS, type Sourced } from '../../../classroom/assignment/roster';
import { stopAfter } from '../../../classroom/full-stop';
import type { Sorted } from './marking-job';

/** The rest are folded away, so that the marks stay in reach. */
const MOST_IN_VIEW = 12;

function Damaged({ found: { name, line, file, start, isNewer } }: { found: Sourced }): JSX.Element {
  return (
    <li>
      The receipt
      {name && (
        <>
          {' of '}
          <strong>
            <bdi>{name}</bdi>
          </strong>
        </>
      )}
      {line && ` at line ${line}`}
      {file && (line ? ' of ' : ' in ')}
      <bdi>{file}</bdi>, which begins <code>{start}</code>,{' '}
      {isNewer
        ? 'is from a newer release of this site.'
        : 'is damaged. Ask for it to be copied and sent again.'}
    </li>
  );
}

function Strays({ stamp, names, choose }: { stamp: string; names: string[]; choose(): void }): JSX.Element {
  const listed = names.slice(0, MOST_RECEIPTS);
  const rest = names.length > listed.length ? `, and ${names.length - listed.length} more` : '';
  return (
    <li>
      For another assignment (seed {stamp.split(' ')[0]}):{' '}
      {listed.map((name, index) => (
        <>
          {index > 0 && ', '}
          <strong>
            <bdi>{name}</bdi>
          </strong>
        </>
      ))}
      {rest + stopAfter(listed.at(-1) + rest)}{' '}
      <button type="button" class="quiet" onClick={choose}>
        Mark that one instead
      </button>
    </li>
  );
}

/** Whatever was not marked, and why. */
export function Notices({ sorted, choose }: { sorted: Sorted; choose(stamp: string): void }): JSX.Element {
  const { roster, misses, problem } = sorted;
  const { damaged, moreDamaged, others, overLimit, repeats } = roster;
  const limit = MOST_RECEIPTS.toLocaleString('en-US');
  const general = [
    problem,
    overLimit &&
      `The limit is ${limit} receipts, so the last ${overLimit.toLocaleString('en-US')} were left out. Mark them separately.`,
    moreDamaged && `Only the first ${limit} damaged receipts are listed.`,
    others.size > MOST_RECEIPTS && `Only the first ${limit} other assignments are listed.`,
  ];
  const notices = [
    ...general.filter(Boolean).map((text) => <li>{text}</li>),
    ...[...others]
      .slice(0, MOST_RECEIPTS)
      .map(([stamp, names]) => <Strays {...{ stamp, names }} choose={() => choose(stamp)} />),
    ...damaged.map((found) => <Damaged found={found} />),
    ...misses.map(({ file, reason }) => (
      <li>
        <strong>
          <bdi>{file}</bdi>
        </strong>
        : {reason}
      </li>
    )),
  ];
  return (
    <>
      {notices.length > 0 && (
        <div class="refusal-note class-notices" role="alert">
          <strong>Not marked</strong>
          <ul>{notices.slice(0, MOST_IN_VIEW)}</ul>
          {notices.length > MOST_IN_VIEW && (
            <details>
              <summary>{(notices.length - MOST_IN_VIEW).toLocaleString('en-US')} more</summary>
              <ul>{notices.slice(MOST_IN_VIEW)}</ul>
            </details>
          )}
        </div>
      )}
      {repeats > 0 && (
        <p class="aside">
          {repeats === 1 ? 'One repeat was' : `${repeats} repeats were`} merged, keeping each question’s first
          and latest answer.
        </p>
      )}
    </>
  );
}
