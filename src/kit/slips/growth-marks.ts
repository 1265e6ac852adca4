import type { Decimal } from '../../engine/basics/decimal';
import { compoundBalance, simpleBalance } from '../../engine/growth/growth';
import { periodName } from '../inputs/frequency';
import { hasSimplePart } from '../subjects/growth/part-period';
import {
  balanceForInterest,
  formulaSlips,
  type Growth,
  interestForBalance,
  roundedFactorSlip,
} from './growth-slips';
import { simpleInterest } from './mistakes';
import { nearSlips } from './near-slips';
import type { Marks, Slip, StepName } from './slip';
import { carried, growthRoundings } from './roundings';

/** The formula's slips and roundings all take a fractional exponent, which here is itself the mistake. */
function simplePartSlips({ principal, rate, years, frequency: n = 2 }: Growth): Slip[] {
  return [
    {
      id: 'part-compounded',
      name: 'Part period compounded',
      advice: `That uses a fractional exponent. Here the last part of a ${periodName(n)} earns simple interest.`,
      value: compoundBalance(principal, rate, n, years),
    },
    { ...simpleInterest(n), value: simpleBalance(principal, rate, years) },
  ];
}

/**
 * For a question that finds a balance and may go on from it, by `rest`.
 * Name `step` if the example finds the balance in that one step.
 */
export function growthMarks(
  terms: Growth,
  step?: StepName,
  rest = (balance: Decimal): Decimal => balance,
): Marks {
  const isSplit = hasSimplePart(terms.part ?? 'power', terms.years, terms.frequency ?? 2);
  const slips = isSplit
    ? simplePartSlips(terms)
    : [...formulaSlips(terms), roundedFactorSlip(terms), ...nearSlips(terms)];
  return {
    slips: carried(step ? slips.map((slip) => ({ ...slip, step })) : slips, rest),
    roundings: isSplit ? [] : carried(growthRoundings(terms), rest),
  };
}

const balanceOf = ({ principal, rate, years, frequency = 2, part }: Growth): Decimal =>
  compoundBalance(principal, rate, frequency, years, part);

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
