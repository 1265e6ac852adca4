import { periodCount } from '../../../engine/growth/growth';
import { formatAmount, formatMoney } from '../../../numbers/format';
import type { Step } from '../../../kit/example/outcome';
import { working, workingMoney } from '../../../kit/example/wording';
import { byDeposits, type PlanStep } from './factor-steps';
import { aimsAtInterest } from './inputs';
import { interestGoalSteps } from './interest-steps';
import type { Solution } from './solve';
import { SOLVING_STEPS } from './solving-steps';

/** The formulas' slots, from the solved plan: the unknown's own input still holds its default. */
function slotValues({ scenario, goal, plan, end, kept, time }: Solution): Step['values'] {
  // S less the count of deposits is a divisor then, so S needs the places that tell the two apart.
  const dividesByGain = aimsAtInterest(scenario) && scenario.solve === 'deposit';
  const gain = end.depositFactor.minus(end.depositCount);
  return {
    principal: formatAmount(plan.principal),
    rate: working(plan.rate, scenario.solve === 'rate' ? 10 : 12),
    years: working(plan.years, 6),
    deposit: formatAmount(plan.deposit),
    balance: goal && formatAmount(goal),
    I: formatAmount(scenario.earned),
    reached: formatMoney(end.balance),
    periods:
      plan.frequency === 'continuous' ? undefined : working(periodCount(plan.years, plan.frequency), 6),
    count: working(end.depositCount, 6),
    i: working(end.depositRate, 12),
    F: working(end.growth),
    S: working(end.depositFactor, dividesByGain ? Math.max(8, 7 - gain.e) : 8),
    K: time && workingMoney(time.offset),
    unrounded: workingMoney(kept.afterTax.unrounded),
  };
}

function closingSteps(solution: Solution): PlanStep[] {
  const { scenario, plan, end, kept } = solution;
  const taxed = !kept.postTaxRate.eq(plan.rate);
  const interest: PlanStep = {
    title: 'Find the interest',
    text: `Take away all that you paid in, and what is left is ${plan.rate.lt(0) && end.interest.lt(0) ? 'below zero: a loss' : 'interest'}.`,
    formula: byDeposits('interest', solution),
    reaches: 'interest',
  };
  const tax: PlanStep = {
    title: 'Allow for tax',
    text: `Tax takes its share of ${plan.rate.lt(0) ? 'the loss, as a refund' : 'the interest as it is earned'}, and the same plan at the rate that is left ends at ${formatMoney(kept.afterTax.balance)}.`,
    formula: 'tax',
    reaches: 'post-tax-rate',
  };
  const inflation: PlanStep = {
    title: 'Allow for inflation',
    text: `Divide the unrounded balance${taxed ? ' after tax' : ''} by what prices are multiplied by in that time.`,
    formula: 'inflation',
    reaches: 'real-balance',
  };
  return [interest, ...(taxed ? [tax] : []), ...(scenario.inflation.isZero() ? [] : [inflation])];
}

export function stepsOf(solution: Solution): PlanStep[] {
  const values = slotValues(solution);
  const { scenario } = solution;
  const solving = aimsAtInterest(scenario) ? interestGoalSteps : SOLVING_STEPS[scenario.solve];
  return [...solving(solution), ...closingSteps(solution)].map((step) => ({
    ...step,
    values,
  }));
}
