import { answerStep, balanceStep, byDeposits, factorSteps, hasDeposits, type PlanStep } from './factor-steps';
import type { Solution } from './solve';
import { SOLVING_STEPS } from './solving-steps';
import { currency } from '../../../numbers/currency';

function amountStep(solution: Solution): PlanStep {
  if (solution.scenario.solve === 'deposit') {
    const text = `Take what the starting amount earns off the goal. Deposits of one ${currency.unit} earn S less what they put in, so divide by that.`;
    return answerStep('Solve for the deposit', text, 'earning-deposit');
  }
  const text = `${hasDeposits(solution) ? 'Take what the deposits earn off the goal. ' : ''}Each ${currency.unit} becomes F, so it earns F − 1. Divide by that.`;
  return answerStep('Solve for the starting amount', text, byDeposits('earning-principal', solution));
}

const SEARCH = answerStep(
  'Search for the time',
  'More time adds both deposits and interest, so no rearranging frees it. Close in from both sides until the interest is the goal.',
  'years-search',
);

/** The working when the goal is an amount of interest. The step that finds the interest follows, as the check. */
export function interestGoalSteps(solution: Solution): PlanStep[] {
  const { goal, scenario } = solution;
  if (goal) {
    const asBalance = {
      title: 'Turn the goal into a balance',
      text: 'Add the interest to all that you pay in.',
      formula: byDeposits('goal', solution),
    };
    return [asBalance, ...SOLVING_STEPS[scenario.solve](solution)];
  }
  const balance = balanceStep('Put it back in', 'Work out the balance that the answer leads to.', solution);
  const factors = factorSteps(solution);
  return scenario.solve === 'years'
    ? [SEARCH, ...factors, balance]
    : [...factors, amountStep(solution), balance];
}
