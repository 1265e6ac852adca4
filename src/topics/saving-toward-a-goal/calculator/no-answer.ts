import { Decimal, ZERO } from '../../../engine/basics/decimal';
import { HIGHEST_RATE, LOWEST_RATE } from '../../../engine/basics/rate-search';
import { futureValue, type SavingsPlan } from '../../../engine/savings/savings';
import type { RateFailure, YearsFailure } from '../../../engine/savings/savings-goal';
import type { InterestFailure } from '../../../engine/savings/savings-interest';
import { currency } from '../../../numbers/currency';
import { formatAmount, formatMoney } from '../../../numbers/format';
import { NoAnswer } from '../../../kit/example/definition';
import type { Scenario } from './inputs';

export type Failure =
  YearsFailure | RateFailure | InterestFailure | 'negative-principal' | 'negative-deposit';

/** Why there is no answer, on a field that is showing. It quotes what the plan can reach, to steer the next try. */
export function explain(reason: Failure, plan: SavingsPlan, goal: Decimal): NoAnswer {
  const balanceWith = (changes: Partial<SavingsPlan>): string =>
    formatMoney(futureValue({ ...plan, ...changes }).balance);
  const aboutGoal = (message: string): NoAnswer => new NoAnswer<Scenario>('balance', message);

  switch (reason) {
    case 'nothing-invested':
      return new NoAnswer<Scenario>(
        'principal',
        'There is nothing to earn interest on. Enter a starting amount or a deposit.',
      );
    case 'no-time':
      return new NoAnswer<Scenario>(
        'years',
        'With no time, the balance cannot change. Enter more than 0 years.',
      );
    case 'too-short':
      return new NoAnswer<Scenario>(
        'years',
        'The time is up before any deposit has earned interest, so no one rate fits. Allow more time.',
      );
    case 'negative-principal':
      return aboutGoal(
        `The deposits alone reach ${balanceWith({ principal: ZERO })}, past this goal, so you need no starting amount.`,
      );
    case 'negative-deposit':
      return aboutGoal(
        `The starting amount alone reaches ${balanceWith({ deposit: ZERO })}, past this goal, so you need no deposits.`,
      );
    case 'under-a-cent':
      return aboutGoal(
        `The amount needed is less than half a ${currency.cent}. Raise the goal or allow less time.`,
      );
    case 'already-passed':
      return aboutGoal(`You start with ${formatAmount(plan.principal)}, so you are already past this goal.`);
    case 'never-reached':
      if (plan.rate.isZero())
        return aboutGoal('At 0% with no deposits the balance never changes, so it never reaches this goal.');
      if (goal.lt(plan.principal))
        return aboutGoal('The balance falls more and more slowly, and never gets this low.');
      return aboutGoal(
        plan.deposit.isZero()
          ? 'At a negative rate the balance only falls, so it never reaches this goal.'
          : 'At this negative rate the losses cancel the deposits, so the balance never reaches this goal.',
      );
    case 'over-100-years':
      return aboutGoal(
        `This takes more than 100 years. By then the balance is ${balanceWith({ years: new Decimal(100) })}.`,
      );
    case 'rate-too-high':
      return aboutGoal(
        `This needs a rate above 100% a year, which gives ${balanceWith({ rate: HIGHEST_RATE })}. Lower the goal or allow more time.`,
      );
    case 'rate-too-low':
      return aboutGoal(
        `Even a rate of −50% a year leaves ${balanceWith({ rate: LOWEST_RATE })}, and this goal is lower still.`,
      );
    default:
      return aboutGoal('The search could not settle on a rate for this goal. Try a slightly different one.');
  }
}

/** The same when the goal is an amount of interest. */
export function explainInterest(reason: Failure, plan: SavingsPlan, unknown: Scenario['solve']): NoAnswer {
  const interestWith = (changes: Partial<SavingsPlan>): string =>
    formatMoney(futureValue({ ...plan, ...changes }).interest);
  const aboutGoal = (message: string): NoAnswer => new NoAnswer<Scenario>('earned', message);

  switch (reason) {
    case 'no-interest':
    case 'never-reached':
      return plan.rate.lte(0)
        ? new NoAnswer<Scenario>(
            'rate',
            'Only a rate above 0% earns interest. Raise the rate, or make the goal a balance.',
          )
        : new NoAnswer<Scenario>(
            'years',
            'The time is up before this money has earned any interest. Allow more time.',
          );
    case 'already-earned':
      return aboutGoal(
        `The ${unknown === 'deposit' ? 'starting amount alone earns' : 'deposits alone earn'} ${interestWith({ [unknown]: ZERO })}, which is past this goal.`,
      );
    case 'over-100-years':
      return aboutGoal(
        `This takes more than 100 years. By then the interest is ${interestWith({ years: new Decimal(100) })}.`,
      );
    case 'rate-too-high':
      return aboutGoal(
        `This needs a rate above 100% a year, which earns ${interestWith({ rate: HIGHEST_RATE })}. Lower the goal or allow more time.`,
      );
    case 'not-converged':
      return aboutGoal(
        'The search could not settle on an answer for this goal. Try a slightly different one.',
      );
    default: {
      const refusal = explain(reason, plan, ZERO);
      return refusal.input === 'balance' ? aboutGoal(refusal.message) : refusal;
    }
  }
}
