import { mark } from '../../practice/marking/mark';
import type { Question } from '../../kit/questions/question';
import type { Tries } from './receipt';

/** One question's tries, and what is in its box now. */
export interface Entry extends Tries {
  draft: string;
}

/** A student's work on one assignment, as their browser keeps it. */
export interface Work {
  entries: Entry[];
  /** When the last answer was sent, in seconds since 1970. */
  time: number;
  isHandedIn: boolean;
}

/** Work from storage. Whatever is missing or damaged counts as not yet done. */
export function readWork(stored: string | null, count: number): Work {
  let saved: Partial<Work> | undefined;
  try {
    saved = JSON.parse(stored ?? '');
  } catch {
    // Nothing is saved yet.
  }
  const text = (value: unknown): string => (typeof value === 'string' ? value : '');
  return {
    entries: Array.from({ length: count }, (_, index) => {
      const entry = saved?.entries?.[index];
      return { first: text(entry?.first), last: text(entry?.last), draft: text(entry?.draft) };
    }),
    time: Number.isSafeInteger(saved?.time) ? Number(saved?.time) : 0,
    isHandedIn: saved?.isHandedIn === true,
  };
}

export function answeredIn({ entries }: Work): number {
  return entries.filter(({ last }) => last).length;
}

export function isBegun({ entries }: Work): boolean {
  return entries.some(({ last, draft }) => last || draft.trim());
}

/** A change puts the receipt away, since it would no longer be the whole of the work. */
export function withDraft(work: Work, index: number, draft: string): Work {
  if (work.entries[index]?.draft === draft) return work;
  return {
    ...work,
    isHandedIn: false,
    entries: work.entries.map((entry, at) => (at === index ? { ...entry, draft } : entry)),
  };
}

/** Counts what is in a question's box as a try, unless it cannot be read or is a second choice. `now` is in seconds. */
export function withTry(work: Work, index: number, question: Question, now: number): Work {
  const entry = work.entries[index];
  const last = entry?.draft.trim();
  if (question.choices && entry?.first) return work;
  if (!entry || !last || last === entry.last || mark(question, last).outcome === 'unreadable') return work;
  return {
    ...work,
    isHandedIn: false,
    // Later work must sort later, even within one second or on a clock that was put back.
    time: Math.max(now, work.time + 1),
    entries: work.entries.map((each) =>
      each === entry ? { ...entry, first: entry.first || last, last } : each,
    ),
  };
}
