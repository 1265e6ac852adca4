import type { Question } from '../../kit/questions/question';
import { isAccepted, mark } from '../../practice/marking/mark';
import { type Entry, withTry, type Work } from './work';

/** What counting a box would do. It never tells whether the unchecked answer is right. */
export type Effect = 'counts' | 'spends-try' | 'replaces-right' | 'unreadable' | 'emptied';

/** A question whose box differs from its last checked answer. */
export interface Unchecked extends Entry {
  index: number;
  effect: Effect;
}

function effectOf(question: Question, typed: string, last: string): Effect {
  if (!typed) return 'emptied';
  if (mark(question, typed).outcome === 'unreadable') return 'unreadable';
  if (question.choices) return 'spends-try';
  return last && isAccepted(mark(question, last)) ? 'replaces-right' : 'counts';
}

export function uncheckedIn({ entries }: Work, questions: Question[]): Unchecked[] {
  return entries.flatMap((entry, index) => {
    const question = questions[index];
    if (!question) return [];
    const draft = entry.draft.trim();
    if (draft === entry.last || (question.choices && entry.first)) return [];
    return { ...entry, draft, index, effect: effectOf(question, draft, entry.last) };
  });
}

/** Counting it could lose a mark, so the student is asked. */
export function isCostly({ effect }: Unchecked): boolean {
  return effect === 'spends-try' || effect === 'replaces-right';
}

/** Counts each unchecked box as a try, but for those whose indexes are `leftOut`. */
export function handedIn(work: Work, questions: Question[], leftOut: number[], now: number): Work {
  const counted = questions.reduce(
    (sent, question, index) => (leftOut.includes(index) ? sent : withTry(sent, index, question, now)),
    work,
  );
  return { ...counted, isHandedIn: true };
}
