import {
  LONGEST_PLAN_YEARS,
  mortgagePlan,
  type Plan,
  planPeriods,
  type PlanTerms,
} from '../../../engine/loans/mortgage-plan';
import { NoAnswer } from '../../../kit/example/definition';
import { formatMoney } from '../../../numbers/format';

function whyNotRepaid(terms: PlanTerms, reason: 'never-repaid' | 'too-long'): string {
  const interest = terms.principal.times(planPeriods(terms).periodRate);
  const first = `The first period’s interest alone is ${formatMoney(interest)}`;
  const check = 'Check the payment, and how often it is made.';
  if (reason === 'too-long')
    return `This payment would take over ${LONGEST_PLAN_YEARS} years to repay the loan. ${interest.gt(0) ? `${first}. ` : ''}${check}`;
  return `${interest.gt(0) ? `${first}, so this` : 'This'} payment never repays the loan. ${check}`;
}

/** The plan, or a refusal beside the payment. */
export function repaidPlan(terms: PlanTerms): Plan {
  const plan = mortgagePlan(terms);
  if (!plan.ok) throw new NoAnswer<PlanTerms>('payment', whyNotRepaid(terms, plan.reason));
  return plan;
}
