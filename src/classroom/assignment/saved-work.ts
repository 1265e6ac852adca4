import { studentKey } from './student';
import type { Work } from './work';

// How a student's work is named and written in storage. docs/classroom.md has the format.

const PREFIX = 'twice-a-year:homework:v1:';

export type WorkKey = `${typeof PREFIX}${string}`;

/** Whose work a key holds, and on which assignment. */
export interface Owner {
  key: WorkKey;
  stamp: string;
  /** The `studentKey`. */
  student: string;
}

export function workKey(stamp: string, name: string): WorkKey {
  return `${PREFIX}${JSON.stringify([stamp, studentKey(name)])}`;
}

function parsed(text: string | null): unknown {
  try {
    return JSON.parse(text ?? '');
  } catch {
    return undefined;
  }
}

const isWorkKey = (key: string): key is WorkKey => key.startsWith(PREFIX);

/** The homework among a browser's keys. */
export function ownersOf(keys: string[]): Owner[] {
  return keys.filter(isWorkKey).flatMap((key) => {
    const parts = parsed(key.slice(PREFIX.length));
    const [stamp, student]: unknown[] = Array.isArray(parts) ? parts : [];
    return typeof stamp === 'string' && typeof student === 'string' ? { key, stamp, student } : [];
  });
}

export function writeWork(work: Work, name: string): string {
  return JSON.stringify({ ...work, name });
}

/** A name that opens this work: as it was typed, or else the key's, with capitals. */
export function nameOn({ student }: Owner, stored: string | null): string {
  const { name } = Object(parsed(stored));
  const capitalized = student.replace(/(?:^|[ '-])\p{L}/gu, (start) => start.toUpperCase());
  return (
    [name, capitalized].find((each) => typeof each === 'string' && studentKey(each) === student) ?? student
  );
}
