import type { Answer } from '../../../engine/basics/answer';
import type { Decimal } from '../../../engine/basics/decimal';
import type { SearchStep } from '../../../engine/basics/rate-search';
import { type FutureValue, futureValue, type SavingsPlan } from '../../../engine/savings/savings';
import {
  type FoundYears,
  solveDeposit,
  solvePrincipal,
  solveRate,
  solveYears,
} from '../../../engine/savings/savings-goal';
import { amountForInterest, yearsForInterest } from '../../../engine/savings/savings-interest';
import { type Kept, keptValue } from '../../../engine/savings/savings-kept';
import { duration, type Figure, money, percent } from '../../../kit/example/figure';
import { aimsAtInterest, type Scenario } from './inputs';
import { explain, explainInterest, type Failure } from './no-answer';

/** A scenario with its unknown found. */
export interface Solution {
  scenario: Scenario;
  answer: Figure;
  /** The balance aimed at. Absent when the goal is interest, and what is paid in depends on the answer. */
  goal?: Decimal | undefined;
  /** With the answer in place: an amount to the cent, a rate or a time in full. */
  plan: SavingsPlan;
  end: FutureValue;
  kept: Kept;
  /** How the time was found. */
  time?: FoundYears;
  /** How the rate was found. */
  trail?: SearchStep[];
}

/** The plan that the inputs describe. Without an `answer`, the input being solved for still holds its default. */
export function planOf(scenario: Scenario, answer?: Decimal): SavingsPlan {
  const { solve: unknown, principal, rate, frequency, years, deposit, deposits, timing } = scenario;
  const plan = { principal, rate, frequency, years, deposit, depositsPerYear: deposits, timing };
  return answer && unknown !== 'balance' ? { ...plan, [unknown]: answer } : plan;
}

function goalOf(scenario: Scenario, given: SavingsPlan): Decimal | undefined {
  if (!aimsAtInterest(scenario)) return scenario.balance;
  const knowsPaidIn = scenario.solve === 'rate' || (scenario.solve === 'years' && given.deposit.isZero());
  return knowsPaidIn ? futureValue(given).paidIn.plus(scenario.earned) : undefined;
}

/** Throws NoAnswer, with the reason in the reader's terms. */
export function solve(scenario: Scenario): Solution {
  const { solve: unknown, earned, tax, inflation } = scenario;
  const given = planOf(scenario);
  const goal = goalOf(scenario, given);

  const expect = <Found>(answer: Answer<Found, Failure>): Found => {
    if (answer.ok) return answer;
    throw aimsAtInterest(scenario)
      ? explainInterest(answer.reason, given, unknown)
      : explain(answer.reason, given, scenario.balance);
  };
  const solved = (kind: (value: Decimal) => Figure, value?: Decimal): Solution => {
    const plan = planOf(scenario, value);
    const end = futureValue(plan);
    return {
      scenario,
      goal,
      answer: kind(value ?? end.balance),
      plan,
      end,
      kept: keptValue(plan, end, tax, inflation),
    };
  };

  if (!goal) {
    return unknown === 'principal' || unknown === 'deposit'
      ? solved(money, expect(amountForInterest(given, unknown, earned)).amount)
      : solved(duration, expect(yearsForInterest(given, earned)).years);
  }
  switch (unknown) {
    case 'balance':
      return solved(money);
    case 'principal':
      return solved(money, expect(solvePrincipal(given, goal)).amount);
    case 'deposit':
      return solved(money, expect(solveDeposit(given, goal)).amount);
    case 'years': {
      const time = expect(solveYears(given, goal));
      return { ...solved(duration, time.years), time };
    }
    case 'rate': {
      const { rate, trail } = expect(solveRate(given, goal));
      return { ...solved(percent, rate), trail };
    }
  }
}
