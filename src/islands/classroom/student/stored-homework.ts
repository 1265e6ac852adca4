import { nameOn, type Owner, ownersOf } from '../../../classroom/assignment/saved-work';
import { areSimilar } from '../../../classroom/assignment/similar-names';
import { studentKey } from '../../../classroom/assignment/student';
import { answeredIn, isBegun, readWork } from '../../../classroom/assignment/work';
import { readStored, type StorageKey, store, storedKeys } from '../../runtime/storage';

/** Only for one tab, so that the next student at a shared computer is asked for their own name. */
export const nameKey = (stamp: string): StorageKey => `twice-a-year:student:${stamp}`;

export const storedHomework = (): Owner[] => ownersOf(storedKeys('localStorage'));

export interface Namesake {
  name: string;
  answered: number;
}

/** Work on this assignment under names like this one, the furthest on first. */
export function namesakesOf(stamp: string, name: string, count: number): Namesake[] {
  return storedHomework()
    .filter(
      (each) => each.stamp === stamp && each.student !== studentKey(name) && areSimilar(each.student, name),
    )
    .flatMap((owner) => {
      const stored = readStored('localStorage', owner.key);
      const work = readWork(stored, count);
      return isBegun(work) ? { name: nameOn(owner, stored), answered: answeredIn(work) } : [];
    })
    .sort((one, other) => other.answered - one.answered);
}

export function erase(owners: Owner[]): void {
  for (const { key, stamp } of owners) {
    store('localStorage', key, null);
    store('sessionStorage', nameKey(stamp), null);
  }
}
