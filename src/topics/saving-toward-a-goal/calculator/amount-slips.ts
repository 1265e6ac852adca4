import { type Decimal, ONE } from '../../../engine/basics/decimal';
import { futureValue, type SavingsPlan } from '../../../engine/savings/savings';
import { annuityFactor } from '../../../engine/time-value/annuity';
import { depositRoundings, depositSlips, periodsAYear } from '../../../kit/slips/deposit-slips';
import { balanceMarks } from '../../../kit/slips/growth-marks';
import { formulaSlips } from '../../../kit/slips/growth-slips';
import { nearSlips } from '../../../kit/slips/near-slips';
import { byHand } from '../../../kit/slips/roundings';
import type { Marker } from '../../../kit/slips/slip';

// The slips in finding a sum of money. Each plan has its answer in place, and a rate above zero.

type Made = ReturnType<Marker>;

const stepsOf = ({ timing }: SavingsPlan): Parameters<typeof depositSlips>[1] => ({
  rate: 'growth',
  periods: 'growth',
  deposits: `series-${timing}`,
});

export function balanceSlips(plan: SavingsPlan): Made {
  const frequency = periodsAYear(plan);
  if (plan.deposit.isZero())
    return frequency > 1
      ? balanceMarks({ ...plan, frequency }, 'growth')
      : { roundings: depositRoundings(plan) };
  const { growth, depositCount, fromPrincipal } = futureValue(plan);
  return {
    slips: [
      ...depositSlips(plan, stepsOf(plan)),
      plan.timing === 'end' &&
        depositCount.gt(1) && {
          id: 'lump-sum',
          name: 'All deposited on the first day',
          advice:
            'That lets every deposit earn for the whole time. The later ones have less time, and the last has none.',
          value: plan.deposit.times(depositCount).times(growth).plus(fromPrincipal),
          step: 'series-end',
        },
    ],
    roundings: depositRoundings(plan),
  };
}

export function principalSlips(plan: SavingsPlan, goal: Decimal): Made {
  if (!plan.deposit.isZero())
    return depositSlips(plan, stepsOf(plan), (misread) => {
      const { fromDeposits, growth } = futureValue(misread);
      return goal.minus(fromDeposits).div(growth);
    });
  const { growth } = futureValue(plan);
  const dollar = { ...plan, principal: ONE, frequency: periodsAYear(plan) };
  const factors = dollar.frequency > 1 ? [...formulaSlips(dollar), ...nearSlips(dollar)] : [];
  return {
    slips: [
      ...factors.map((slip) => ({ ...slip, value: goal.div(slip.value), step: 'growth' })),
      {
        id: 'multiplied',
        name: 'The goal grown forward',
        advice: 'That is what the goal itself would grow to. Going back in time divides by the factor.',
        value: goal.times(growth),
      },
    ],
    roundings: [byHand([growth], (factor) => goal.div(factor))],
  };
}

export function depositNeededSlips(plan: SavingsPlan, goal: Decimal): Made {
  const { principal, deposit, timing } = plan;
  if (deposit.isZero()) return [];
  const { growth, depositRate, depositCount, depositFactor } = futureValue(plan);
  return {
    slips: [
      ...depositSlips(plan, stepsOf(plan), (misread) => {
        const end = futureValue(misread);
        return goal.minus(end.fromPrincipal).div(end.depositFactor);
      }),
      principal.gt(0) && {
        id: 'principal-left-out',
        name: 'Starting amount left out',
        advice: 'That saves the whole goal from deposits, but they already have a start.',
        value: goal.div(depositFactor),
      },
      principal.gt(0) && {
        id: 'principal-not-grown',
        name: 'Starting amount not grown',
        advice: 'The starting amount earns interest too. Take what it will grow to off the goal.',
        value: goal.minus(principal).div(depositFactor),
      },
    ],
    roundings: [
      timing === 'end' &&
        byHand([growth], (factor) =>
          goal.minus(principal.times(factor)).div(annuityFactor(depositRate, depositCount, factor)),
        ),
    ],
  };
}
