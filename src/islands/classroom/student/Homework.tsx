import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { stampOf } from '../../../classroom/assignment/stamp';
import {
  type Assignment,
  readAssignment,
  readAssignmentLink,
  sizeOf,
} from '../../../classroom/assignment/assignment-link';
import { type Offered, titleOf } from '../../../practice/links/selection-link';
import { sitePath } from '../../runtime/site-path';
import { loadPaper, NOT_LOADED } from '../questions/load-paper';
import { useLoaded } from '../../runtime/use-loaded';
import { readStored, store } from '../../runtime/storage';
import { NameForm } from './NameForm';
import { Sitting } from './Sitting';

function Refused({ reason }: { reason: string }): JSX.Element {
  return (
    <>
      <p class="refusal-note" role="alert">
        This link does not open an assignment. {reason}
      </p>
      <p>
        Students: check that you have the whole link. Teachers:{' '}
        <a href={sitePath('/assignment/new/') + location.search}>make a link here</a>.
      </p>
    </>
  );
}

function Assigned({ assignment, title }: { assignment: Assignment; title: string }): JSX.Element {
  const stamp = stampOf(assignment);
  const paper = useLoaded(stamp, () => loadPaper(assignment), NOT_LOADED);
  // Only for this tab, so that the next student at a shared computer is asked for their own name.
  const nameKey = `twice-a-year:student:${stamp}` as const;
  const [name, setName] = useState(() => readStored('sessionStorage', nameKey) ?? '');
  const [earlier, setEarlier] = useState<string>();
  const changeName = (next: string): void => {
    store('sessionStorage', nameKey, next);
    setEarlier(name);
    setName(next);
  };

  if (paper && !paper.ok) return <Refused reason={paper.message} />;
  return (
    <>
      <h2 class="homework-title">
        <bdi>{title}</bdi>
      </h2>
      {name ? (
        <p class="homework-student">
          {sizeOf(assignment)} for{' '}
          <strong>
            <bdi>{name}</bdi>
          </strong>
          .{' '}
          <button type="button" class="quiet" onClick={() => changeName('')}>
            Change name
          </button>
        </p>
      ) : (
        <NameForm size={sizeOf(assignment)} earlier={earlier} start={changeName} />
      )}
      {name && paper && (
        <Sitting key={name} {...{ name, stamp }} paper={paper.value} isFollowing={earlier !== undefined} />
      )}
    </>
  );
}

export function Homework({ offered }: { offered: Offered }): JSX.Element {
  const params = new URLSearchParams(location.search);
  const { plan, problems } = useMemo(() => readAssignment(readAssignmentLink(params), offered), []);
  if (plan) return <Assigned assignment={plan} title={titleOf(plan, offered)} />;
  return <Refused reason={params.has('seed') ? Object.values(problems).join(' ') : 'It has no seed.'} />;
}
