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
import { announce } from '../../runtime/dom';
import { NotLoaded } from '../questions/NotLoaded';
import { EraseWork } from './EraseWork';
import { NameForm } from './NameForm';
import { Sitting } from './Sitting';
import { nameKey, storedHomework } from './stored-homework';

const ERASED = 'The work was erased from this browser.';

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
  const [name, setName] = useState(() => readStored('sessionStorage', nameKey(stamp)) ?? '');
  const [earlier, setEarlier] = useState<string>();
  const [isErased, setErased] = useState(false);
  const changeName = (next: string): void => {
    store('sessionStorage', nameKey(stamp), next);
    setEarlier(name);
    setName(next);
    setErased(false);
  };
  const onErased = (): void => {
    changeName('');
    setEarlier('');
    setErased(true);
    announce(ERASED);
  };

  if (paper === NOT_LOADED) return <NotLoaded />;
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
        <>
          {isErased && <p class="homework-note">{ERASED}</p>}
          <NameForm key={isErased} size={sizeOf(assignment)} earlier={earlier} start={changeName} />
          {storedHomework().length > 0 && <EraseWork {...{ stamp, name, onErased }} />}
        </>
      )}
      {name && paper && (
        <Sitting
          key={name}
          {...{ name, stamp, changeName, onErased }}
          paper={paper.value}
          isFollowing={earlier !== undefined}
        />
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
