import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Owner } from '../../../classroom/assignment/saved-work';
import { studentKey } from '../../../classroom/assignment/student';
import { erase, storedHomework } from './stored-homework';

interface Props {
  stamp: string;
  /** Whose work to erase. Empty for everyone's. */
  name: string;
  onErased(): void;
}

function choicesFor(stamp: string, name: string): [label: string, owners: Owner[]][] {
  const all = storedHomework();
  if (!name)
    return [[`Erase ${all.length === 1 ? 'the one saved paper' : `all ${all.length} saved papers`}`, all]];
  const own = all.filter(({ student }) => student === studentKey(name));
  const here = own.filter((owner) => owner.stamp === stamp);
  if (own.length === here.length) return [['Erase it', here]];
  return [
    ['Erase this assignment', here],
    ['Erase all my assignments', own],
  ];
}

/** It asks first and has no Undo, which would give the work to whoever sits down next. */
export function EraseWork({ stamp, name, onErased }: Props): JSX.Element {
  const [isAsking, setAsking] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const question = useRef<HTMLParagraphElement>(null);
  useLayoutEffect(() => question.current?.focus(), [isAsking]);

  const keep = (): void => {
    setAsking(false);
    opener.current?.focus();
  };
  const choose = (owners: Owner[]): void => {
    erase(owners);
    onErased();
  };
  return (
    <>
      <p class="aside">
        On a shared computer?{' '}
        <button
          ref={opener}
          type="button"
          class="quiet"
          aria-expanded={isAsking}
          onClick={() => setAsking(!isAsking)}
        >
          {name ? 'Erase my work' : 'Erase all saved homework'}
        </button>
      </p>
      {isAsking && (
        <div class="homework-note">
          <p ref={question} tabIndex={-1}>
            <strong>
              Erase {name ? 'your name and answers' : 'every student’s name and answers'} from this browser?
            </strong>{' '}
            This cannot be undone.{' '}
            {name ? 'Send your receipt first.' : 'Work whose receipt was not sent will be lost.'}
          </p>
          <div class="button-row">
            {choicesFor(stamp, name).map(([label, owners]) => (
              <button type="button" onClick={() => choose(owners)}>
                {label}
              </button>
            ))}
            <button type="button" onClick={keep}>
              Cancel
            </button>
          </div>
        </div>
      )}
    </>
  );
}
