import type { Question, SolutionStep } from '../../kit/questions/question';

/** A step as a hint shows it. One that is not `isWorked` has its title and its formula in symbols, and no more. */
export interface HintStep extends SolutionStep {
  isWorked: boolean;
}

/** The first hint is the question's own, and each after it is a step. */
export function hintCount({ steps }: Question): number {
  return steps.length + 1;
}

/** The steps among the first `count` hints. The one that reaches the answer is left for the learner to work. */
export function hintSteps({ steps, answerStep, choices }: Question, count: number): HintStep[] {
  return steps.slice(0, Math.max(0, count - 1)).map((step, index) => ({
    ...step,
    // Any worked figure could give a choice away.
    isWorked: !choices && index < answerStep,
  }));
}
