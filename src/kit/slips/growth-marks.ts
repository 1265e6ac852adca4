import type { Decimal } from '../../engine/basics/decimal';
import { compoundBalance } from '../../engine/growth/growth';
import {
  balanceForInterest,
  formulaSlips,
  type Growth,
  interestForBalance,
  roundedFactorSlip,
} from './growth-slips';
import { nearSlips } from './near-slips';
import type { Marks, Slip, StepName } from './slip';
import { carried, growthRoundings } from './roundings';

/**
 * For a question that finds a balance and may go on from it, by `rest`.
 * Name `step` if the example finds the balance in that one step.
 */
export function growthMarks(
  terms: Growth,
  step?: StepName,
  rest = (balance: Decimal): Decimal => balance,
): Marks {
  const slips = [...formulaSlips(terms), roundedFactorSlip(terms), ...nearSlips(terms)];
  return {
    slips: carried(step ? slips.map((slip) => ({ ...slip, step })) : slips, rest),
    roundings: carried(growthRoundings(terms), rest),
  };
}

const balanceOf = ({ principal, rate, years, frequency = 2 }: Growth): Decimal =>
  compoundBalance(principal, rate, frequency, years);

export function withSlips({ slips, roundings }: Marks, ...own: Slip[]): Marks {
  return { slips: [...slips, ...own], roundings };
}

export function balanceMarks(terms: Growth, step?: StepName): Marks {
  return withSlips(growthMarks(terms, step), interestForBalance(balanceOf(terms).minus(terms.principal)));
}

export function interestMarks(terms: Growth, step?: StepName): Marks {
  const marks = growthMarks(terms, step, (balance) => balance.minus(terms.principal));
  return withSlips(marks, balanceForInterest(balanceOf(terms)));
}
