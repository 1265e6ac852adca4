import type { JSX } from 'preact';
import type { Unchecked } from '../../../classroom/assignment/unchecked';

function fateOf({ effect, draft, last }: Unchecked, isHandedIn: boolean): string {
  const instead = last && ` Your checked answer, ${last}, counts.`;
  if (effect === 'emptied') return `the box is empty.${instead}`;
  if (effect === 'unreadable')
    return `“${draft}” cannot be marked, and is left out. Press Check there to see why.${instead}`;
  if (isHandedIn) return `${draft} is not in the receipt.${instead}`;
  if (effect === 'spends-try') return `counting ${draft} uses your only try.`;
  if (effect === 'replaces-right') return `counting ${draft} replaces your right answer, ${last}.`;
  return `Hand in will count ${draft} as ${last ? 'your last answer' : 'your first try'}.`;
}

/** Not a link, since a fragment in the address would add a stop for Back. */
export function goToQuestion(index: number): void {
  document.getElementById(`question-${index + 1}`)?.focus();
}

interface Props {
  unchecked: Unchecked[];
  isHandedIn: boolean;
  type(index: number, text: string): void;
}

export function UncheckedList({ unchecked, isHandedIn, type }: Props): JSX.Element {
  const putBack = ({ index, last }: Unchecked): void => {
    type(index, last);
    document.querySelector<HTMLElement>('[data-hand-in]')?.focus();
  };
  return (
    <div id="unchecked" class="homework-note">
      <p>
        <strong>Not checked</strong>
      </p>
      <ul>
        {unchecked.map((each) => (
          <li key={each.index}>
            <button type="button" class="quiet" onClick={() => goToQuestion(each.index)}>
              Question {each.index + 1}
            </button>
            : {fateOf(each, isHandedIn)}{' '}
            {each.effect === 'replaces-right' && (
              <button type="button" class="quiet" onClick={() => putBack(each)}>
                Put back {each.last}
              </button>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}
