import { currency } from '../../../numbers/currency';
import { formatMoney } from '../../../numbers/format';
import type { Step } from '../../../kit/example/outcome';
import { bySign } from '../../../kit/example/wording';
import {
  answerStep,
  balanceStep,
  byDeposits,
  byFrequency,
  depositRateStep,
  factorSteps,
  hasDeposits,
  type PlanStep,
} from './factor-steps';
import type { Scenario } from './inputs';
import type { Solution } from './solve';

const growthNeeded = (): Step => ({
  title: 'Find the growth you need',
  text: `Divide the goal by the starting amount to see what each ${currency.unit} must become.`,
  formula: 'growth-needed',
});

function checkStep(solution: Solution): PlanStep {
  const { end, answer, goal = end.balance } = solution;
  const miss = end.balance.minus(goal);
  const gap = `Rounded to the ${currency.cent}, the answer ends ${formatMoney(miss.abs())}`;
  const meets = `Put the answer back in${answer.kind === 'money' ? '' : ', with all its digits,'} and it gives the goal.`;
  return balanceStep(
    'Check it',
    bySign(miss, `${gap} over the goal.`, meets, `${gap} short of the goal.`),
    solution,
  );
}

function forBalance(solution: Solution): PlanStep[] {
  const text = hasDeposits(solution)
    ? `Grow the starting amount and the deposits separately, add them, and round to the ${currency.cent}.`
    : `Multiply the starting amount by the factor, and round to the ${currency.cent}.`;
  return [...factorSteps(solution), balanceStep('Find the balance', text, solution)];
}

function forPrincipal(solution: Solution): PlanStep[] {
  const text = hasDeposits(solution)
    ? 'Take what the deposits will provide off the goal, and divide the rest by the growth factor.'
    : 'Growing multiplies by F, so going back from the goal divides by it.';
  return [
    ...factorSteps(solution),
    answerStep('Solve for the starting amount', text, byDeposits('principal', solution)),
    checkStep(solution),
  ];
}

function forDeposit(solution: Solution): PlanStep[] {
  const text =
    'Take what the starting amount will provide off the goal, and divide the rest by the deposit factor.';
  return [
    ...factorSteps(solution),
    answerStep('Solve for the deposit', text, 'deposit'),
    checkStep(solution),
  ];
}

function forRate(solution: Solution): PlanStep[] {
  const { plan } = solution;
  if (hasDeposits(solution)) {
    const text =
      'The rate is inside both the growth factor F and the deposit factor S, so no rearranging frees it: try rates until one fits, as the table above does.';
    return [
      answerStep('Search for the rate', text, 'rate-search'),
      ...factorSteps(solution),
      checkStep(solution),
    ];
  }
  const text =
    plan.frequency === 'continuous'
      ? 'Continuous compounding raises the number e, about 2.71828, to a power. A natural logarithm, ln, undoes that; then divide by the years.'
      : 'A root undoes the power and gives one period’s growth; take off 1, and scale up to a year.';
  return [
    growthNeeded(),
    answerStep('Solve for the rate', text, byFrequency('rate', plan)),
    checkStep(solution),
  ];
}

function forYears(solution: Solution): PlanStep[] {
  const { plan } = solution;
  const title = 'Solve for the time';
  if (plan.years.isZero())
    return [answerStep(title, 'You start at the goal, so it takes no time.', 'years-none')];
  if (plan.rate.isZero()) {
    const text = `At 0% only the deposits count, so divide what is missing by a year’s worth: m = ${plan.depositsPerYear} of them.`;
    return [answerStep(title, text, 'years-flat'), checkStep(solution)];
  }
  const growthSteps = hasDeposits(solution)
    ? [
        depositRateStep(plan),
        {
          title: 'Turn the deposits into a lump sum',
          text: 'K is the sum whose interest would pay your deposits, so the balance plus K grows like a single amount.',
          formula: `offset-${plan.timing}`,
        },
        {
          ...growthNeeded(),
          text: 'Add K to the goal and to the starting amount, and divide.',
          formula: 'growth-needed-deposits',
        },
      ]
    : [growthNeeded()];
  const text = 'The time is in the exponent, and a natural logarithm, ln, brings it down.';
  return [...growthSteps, answerStep(title, text, byFrequency('years', plan)), checkStep(solution)];
}

export const SOLVING_STEPS: Record<Scenario['solve'], (solution: Solution) => PlanStep[]> = {
  balance: forBalance,
  principal: forPrincipal,
  deposit: forDeposit,
  rate: forRate,
  years: forYears,
};
