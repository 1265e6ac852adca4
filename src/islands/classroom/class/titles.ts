import type { Assignment } from '../../../classroom/assignment/assignment-link';
import { stampOf } from '../../../classroom/assignment/stamp';
import { readStored, store } from '../../runtime/storage';

// A receipt does not hold its assignment's title, so the teacher's browser keeps the latest ones.

const KEY = 'twice-a-year:homework-titles';
const MOST_KEPT = 300;

const kept = (): URLSearchParams => new URLSearchParams(readStored('localStorage', KEY) ?? '');

export function rememberTitle(assignment: Assignment): void {
  const [titles, stamp] = [kept(), stampOf(assignment)];
  titles.delete(stamp);
  if (assignment.title) titles.append(stamp, assignment.title);
  store('localStorage', KEY, `${new URLSearchParams([...titles].slice(-MOST_KEPT))}`);
}

export function withTitle(assignment: Assignment): Assignment {
  return { ...assignment, title: assignment.title || (kept().get(stampOf(assignment)) ?? '') };
}
