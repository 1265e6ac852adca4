import { hintCount } from './hints';
import { isAccepted, type Mark, mark } from './mark';
import type { Tally } from '../progress';
import type { Question } from '../question';

/** How far a learner has got with one question. */
export interface Attempt {
  mark?: Mark | undefined;
  hints: number;
  solutionShown: boolean;
  /** What this question has added to the learner's progress: at most one of each. */
  tally: Tally;
}

export const NEW_ATTEMPT: Attempt = { hints: 0, solutionShown: false, tally: { tried: 0, right: 0 } };

export { isAccepted };

/** Hints and second tries cost nothing. Once the solution is open, answers are marked but not counted. */
export function withAnswer(attempt: Attempt, question: Question, text: string): Attempt {
  const result = mark(question, text);
  const counts = result.outcome !== 'unreadable' && !attempt.solutionShown;
  const right = isAccepted(result) ? 1 : attempt.tally.right;
  return { ...attempt, mark: result, tally: counts ? { tried: 1, right } : attempt.tally };
}

/** One more hint, or all of them up to a step. */
export function withHint(attempt: Attempt, question: Question, step?: number): Attempt {
  const wanted = step === undefined ? attempt.hints + 1 : Math.max(attempt.hints, step + 2);
  return { ...attempt, hints: Math.min(wanted, hintCount(question)) };
}
