import { type Decimal, ONE } from '../../../engine/basics/decimal';
import { periodCount } from '../../../engine/growth/growth';
import { priceAt } from '../../../engine/growth/per-period';
import type { PayoutPlan } from '../../../engine/time-value/payout';
import type { OutcomeOf } from '../../../kit/example/definition';
import { perOutcome } from '../../../kit/lesson/per-outcome';
import type example from './definition';
import { planOf, type Values } from './inputs';

export interface Solved extends PayoutPlan {
  periodRate: Decimal;
  periods: Decimal;
  /** The factor for payments at the end of each period, whatever the reader's timing. */
  ordinary: Decimal;
}

/** The plan with its answer in place, read from the outcome so that nothing is solved twice. */
export const solved = perOutcome((values: Values, { results }: OutcomeOf<typeof example>): Solved => {
  const plan = { ...planOf(values), [values.solve]: results.answer.value };
  const periodRate = results['period-rate'].value;
  const periods = periodCount(plan.years, plan.perYear).toDecimalPlaces(12);
  return { ...plan, periodRate, periods, ordinary: priceAt(ONE, periodRate, periods, 0) };
});
