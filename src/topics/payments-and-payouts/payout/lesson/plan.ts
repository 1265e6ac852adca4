import { type Decimal, ONE } from '../../../../engine/basics/decimal';
import { periodCount } from '../../../../engine/growth/growth';
import type { PayoutPlan } from '../../../../engine/time-value/payout';
import { priceAt } from '../../../../engine/growth/per-period';
import { planOf, type Question } from '../inputs';
import { resultOf, type OutcomeOf } from '../../../../kit/example/definition';
import type example from '../definition';

export interface Solved extends PayoutPlan {
  periodRate: Decimal;
  periods: Decimal;
}

/** The plan with its answer in place, read from the outcome so that nothing is solved twice. */
export function solved(question: Question, outcome: OutcomeOf<typeof example>): Solved {
  const plan = { ...planOf(question), [question.solve]: resultOf(outcome, 'answer') };
  return {
    ...plan,
    periodRate: resultOf(outcome, 'period-rate'),
    periods: periodCount(plan.years, plan.perYear).toDecimalPlaces(12),
  };
}

/** The factor for payments at the end of each period, whatever the reader's timing. */
export const ordinaryFactor = ({ periodRate, periods }: Solved): Decimal =>
  priceAt(ONE, periodRate, periods, 0);

/** How many periods away the payment in the lesson's first blank is. */
export const FAR = 6;
