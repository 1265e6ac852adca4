import type { Step } from '../../../kit/example/outcome';
import { byDeposits, factorSteps, hasDeposits } from './factor-steps';
import type { Solution } from './solve';
import { SOLVING_STEPS } from './solving-steps';

function amountStep(solution: Solution): Step {
  if (solution.scenario.solve === 'deposit') {
    const text =
      'Take what the starting amount earns off the goal. Deposits of one dollar earn S less what they put in, so divide by that.';
    return { title: 'Solve for the deposit', text, formula: 'earning-deposit' };
  }
  return {
    title: 'Solve for the starting amount',
    text: `${hasDeposits(solution) ? 'Take what the deposits earn off the goal. ' : ''}Each dollar becomes F, so it earns F − 1. Divide by that.`,
    formula: byDeposits('earning-principal', solution),
  };
}

const SEARCH: Step = {
  title: 'Search for the time',
  text: 'More time adds both deposits and interest, so no rearranging frees it. Close in from both sides until the interest is the goal.',
  formula: 'years-search',
};

/** The working when the goal is an amount of interest. The step that finds the interest follows, as the check. */
export function interestGoalSteps(solution: Solution): Step[] {
  const { goal, scenario } = solution;
  if (goal) {
    const asBalance = {
      title: 'Turn the goal into a balance',
      text: 'Add the interest to all that you pay in.',
      formula: byDeposits('goal', solution),
    };
    return [asBalance, ...SOLVING_STEPS[scenario.solve](solution)];
  }
  const balance = {
    title: 'Put it back in',
    text: 'Work out the balance that the answer leads to.',
    formula: byDeposits('balance', solution),
  };
  const factors = factorSteps(solution);
  return scenario.solve === 'years'
    ? [SEARCH, ...factors, balance]
    : [...factors, amountStep(solution), balance];
}
