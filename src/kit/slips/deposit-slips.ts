import { Decimal } from '../../engine/basics/decimal';
import { futureValue, type SavingsPlan } from '../../engine/savings/savings';
import type { Growth } from './growth-slips';
import { rateNotHalved, yearsForPeriods } from './mistakes';
import type { Slip, StepName } from './slip';
import { timeSlips } from './near-slips';

/** Compounded semiannually, with a deposit at the end of every half-year. */
export function halfYearlyPlan(terms: Growth, deposit: Decimal): SavingsPlan {
  return { ...terms, frequency: 2, deposit, depositsPerYear: 2, timing: 'end' };
}

/** The slips in a plan with deposits. `answerFor` answers the question for the plan as it was misread. */
export function depositSlips(
  plan: SavingsPlan,
  steps: Record<'rate' | 'periods' | 'deposits', StepName>,
  answerFor = (misread: SavingsPlan): Decimal => futureValue(misread).balance,
): Slip[] {
  const { rate, years } = plan;
  return [
    { ...rateNotHalved(rate), value: answerFor({ ...plan, rate: rate.times(2) }), step: steps.rate },
    {
      ...yearsForPeriods(
        'Periods not doubled',
        'That counts one period a year. There are two, each with its own deposit.',
      ),
      value: answerFor({ ...plan, years: years.div(2) }),
      step: steps.periods,
    },
    {
      id: 'deposits-at-start',
      name: 'Deposits at the start of each period',
      advice:
        'That gives every deposit an extra half-year of interest. These come at the end of each period.',
      value: answerFor({ ...plan, timing: 'start' }),
      step: steps.deposits,
    },
    {
      id: 'no-interest',
      name: 'Interest left out',
      advice: 'That only adds up what is paid in. Each amount also earns interest from the day it goes in.',
      value: answerFor({ ...plan, rate: new Decimal(0) }),
      step: steps.deposits,
    },
    ...timeSlips(years, 2, (misread) => answerFor({ ...plan, years: misread }), steps.periods),
  ];
}
