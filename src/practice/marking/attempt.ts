import type { FirstTry } from '../progress/record';
import type { PlacedSlip, Question } from '../../kit/questions/question';
import { hintCount } from './hints';
import { isAccepted, type Mark, mark } from './mark';
import { markLine } from './mark-line';

/** Going through the working a line at a time, after a miss. */
export interface Walk {
  /** The answer that missed. */
  answer: string;
  /** The line being asked for. It is past the last when the walk is over. */
  at: number;
  /** The lines that were missed, or had to be shown. */
  stumbles: number[];
}

/** How far a learner has got with one question. */
export interface Attempt {
  mark?: Mark | undefined;
  hints: number;
  solutionShown: boolean;
  /** Set once, by the first readable answer or by opening the solution. */
  firstTry?: FirstTry | undefined;
  /** The first slip named before the solution was opened. */
  slip?: PlacedSlip | undefined;
  walk?: Walk | undefined;
}

export const NEW_ATTEMPT: Attempt = { hints: 0, solutionShown: false };

export { isAccepted };

function withMark(attempt: Attempt, result: Mark): Attempt {
  if (result.outcome === 'unreadable') return { ...attempt, mark: result };
  const firstTry = attempt.firstTry ?? (!isAccepted(result) ? 'missed' : attempt.hints ? 'hinted' : 'right');
  return {
    ...attempt,
    mark: result,
    firstTry,
    slip: attempt.slip ?? (firstTry === 'missed' && !attempt.solutionShown ? result.slip : undefined),
  };
}

const stumbled = (walk: Walk): Walk => ({ ...walk, stumbles: [...new Set([...walk.stumbles, walk.at])] });

/** During a walk, the text answers the line being asked for. */
export function withAnswer(attempt: Attempt, question: Question, text: string): Attempt {
  const { walk } = attempt;
  if (!walk) return withMark(attempt, mark(question, text));
  if (walk.at >= question.lines.length) return attempt;
  const result = markLine(question, walk.at, text);
  if (isAccepted(result)) return { ...attempt, mark: undefined, walk: { ...walk, at: walk.at + 1 } };
  return { ...withMark(attempt, result), walk: result.outcome === 'wrong' ? stumbled(walk) : walk };
}

export function canWalk({ mark: result, walk, solutionShown }: Attempt, { lines }: Question): boolean {
  return result?.outcome === 'wrong' && !walk && !solutionShown && lines.length > 1;
}

/** Hints are put away, as they would answer the steps. */
export function withWalk(attempt: Attempt, answer: string): Attempt {
  return { ...attempt, mark: undefined, hints: 0, walk: { answer, at: 0, stumbles: [] } };
}

export function withLineShown(attempt: Attempt): Attempt {
  const { walk } = attempt;
  return { ...attempt, mark: undefined, walk: walk && { ...stumbled(walk), at: walk.at + 1 } };
}

export function withSolution(attempt: Attempt): Attempt {
  return { ...attempt, solutionShown: true, firstTry: attempt.firstTry ?? 'forgone' };
}

/** One more hint, or all of them up to a step. */
export function withHint(attempt: Attempt, question: Question, step?: number): Attempt {
  const wanted = step === undefined ? attempt.hints + 1 : Math.max(attempt.hints, step + 2);
  return { ...attempt, hints: Math.min(wanted, hintCount(question)) };
}
