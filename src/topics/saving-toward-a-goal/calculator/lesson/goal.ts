import { Decimal, toCents, ZERO } from '../../../../engine/basics/decimal';
import { futureValue, type FutureValue, type SavingsPlan } from '../../../../engine/savings/savings';
import type { Scenario } from '../inputs';
import type { OutcomeOf } from '../../../../kit/example/definition';
import { perOutcome } from '../../../../kit/lesson/per-outcome';
import type example from '../definition';
import { planOf } from '../solve';

const ROUND_SIZES = [1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 15];
const SAMPLE_DEPOSIT = new Decimal(100);

/** A round sum at least a tenth more than this one. */
function roundAbove(balance: Decimal): Decimal {
  const least = Decimal.max(balance.times(1.1), 1000);
  const unit = new Decimal(`1e${least.e}`);
  return unit.times(ROUND_SIZES.find((size) => unit.times(size).gte(least)) ?? 10);
}

export interface Aim {
  /** With the calculator's answer in place, whichever input it was. */
  plan: SavingsPlan;
  end: FutureValue;
  /** The reader's own, or a round sum beyond their plan if they have none. */
  goal: Decimal;
  /** The goal, less what the principal grows to. */
  gap: Decimal;
  /** The deposit that fills the gap. Zero if there is no time for one. */
  needed: Decimal;
  /** The deposit that the pictures follow: the reader's, or a sample if they make none. */
  each: Decimal;
}

export const aimOf = perOutcome((values: Scenario, { results }: OutcomeOf<typeof example>): Aim => {
  const { solve, given, balance } = values;
  const plan = planOf(values, results.answer.value);
  const end = futureValue(plan);
  const goal = solve === 'balance' ? roundAbove(end.balance) : given === 'balance' ? balance : end.balance;
  const gap = goal.minus(end.fromPrincipal);
  const needed = end.depositCount.lt(1) ? ZERO : toCents(gap.div(end.depositFactor));
  return { plan, end, goal, gap, needed, each: plan.deposit.gt(0) ? plan.deposit : SAMPLE_DEPOSIT };
});
