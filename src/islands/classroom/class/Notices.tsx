import type { JSX } from 'preact';
import { MOST_RECEIPTS, type Sourced } from '../../../classroom/assignment/roster';
import type { Sorted } from './marking-job';

/** A file of the wrong kind could hold thousands. */
const MOST_LISTED = 50;

function Damaged({ found: { name, line, file, start, isNewer } }: { found: Sourced }): JSX.Element {
  return (
    <li>
      The receipt{' '}
      {name && (
        <>
          of{' '}
          <strong>
            <bdi>{name}</bdi>
          </strong>{' '}
        </>
      )}
      at line {line}
      {file && ` of ${file}`}, which begins <code>{start}</code>,{' '}
      {isNewer
        ? 'is from a newer release of this site.'
        : 'is damaged. Ask for it to be copied and sent again.'}
    </li>
  );
}

/** Whatever was not marked, and why. */
export function Notices({ sorted, choose }: { sorted: Sorted; choose(stamp: string): void }): JSX.Element {
  const { roster, fileProblems, problem } = sorted;
  const { damaged, others, overLimit, repeats } = roster;
  const notices = [
    ...[problem ?? [], fileProblems].flat().map((text) => <li>{text}</li>),
    ...(overLimit
      ? [
          <li>
            The limit is {MOST_RECEIPTS.toLocaleString('en-US')} receipts, so the last{' '}
            {overLimit.toLocaleString('en-US')} were left out. Mark them separately.
          </li>,
        ]
      : []),
    ...[...others].slice(0, MOST_LISTED).map(([stamp, names]) => (
      <li>
        For another assignment (seed {stamp.split(' ')[0]}):{' '}
        {names.map((name, index) => (
          <>
            {index > 0 && ', '}
            <strong>
              <bdi>{name}</bdi>
            </strong>
          </>
        ))}
        .{' '}
        <button type="button" class="quiet" onClick={() => choose(stamp)}>
          Mark that one instead
        </button>
      </li>
    )),
    ...damaged.slice(0, MOST_LISTED).map((found) => <Damaged found={found} />),
    ...(damaged.length > MOST_LISTED ? [<li>{damaged.length - MOST_LISTED} more are damaged.</li>] : []),
  ];
  return (
    <>
      {notices.length > 0 && (
        <div class="refusal-note class-notices" role="alert">
          <strong>Not marked</strong>
          <ul>{notices}</ul>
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
