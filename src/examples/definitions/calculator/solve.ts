import type { Answer } from '../../../engine/answer';
import type { Decimal } from '../../../engine/decimal';
import type { SearchStep } from '../../../engine/rate-search';
import { type FutureValue, futureValue, type SavingsPlan } from '../../../engine/savings';
import {
  type FoundYears,
  solveDeposit,
  solvePrincipal,
  solveRate,
  solveYears,
} from '../../../engine/savings-goal';
import { type Kept, keptValue } from '../../../engine/savings-kept';
import { duration, type Figure, money, percent } from '../../model/figure';
import type { Scenario } from './inputs';
import { explain, type Failure } from './no-answer';

/** A scenario with its unknown found. */
export interface Solution {
  scenario: Scenario;
  answer: Figure;
  /** With the answer in place: an amount to the cent, a rate or a time in full. */
  plan: SavingsPlan;
  end: FutureValue;
  kept: Kept;
  /** How the time was found. */
  time?: FoundYears;
  /** How the rate was found. */
  trail?: SearchStep[];
}

/** The plan that the inputs describe. The input being solved for still holds its default. */
function planOf({ principal, rate, frequency, years, deposit, deposits, timing }: Scenario): SavingsPlan {
  return { principal, rate, frequency, years, deposit, depositsPerYear: deposits, timing };
}

/** Throws NoAnswer, with the reason in the reader's terms. */
export function solve(scenario: Scenario): Solution {
  const { solve: unknown, balance: goal, tax, inflation } = scenario;
  const given = planOf(scenario);

  const expect = <Found>(answer: Answer<Found, Failure>): Found => {
    if (!answer.ok) throw explain(answer.reason, given, goal);
    return answer;
  };
  const solved = (kind: (value: Decimal) => Figure, value?: Decimal): Solution => {
    const plan = value ? { ...given, [unknown]: value } : given;
    const end = futureValue(plan);
    return {
      scenario,
      answer: kind(value ?? end.balance),
      plan,
      end,
      kept: keptValue(plan, end, tax, inflation),
    };
  };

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
