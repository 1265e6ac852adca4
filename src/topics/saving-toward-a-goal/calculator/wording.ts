import { periodCount } from '../../../engine/growth/growth';
import { currency } from '../../../numbers/currency';
import { formatCount } from '../../../numbers/format';
import { periodName } from '../../../kit/inputs/frequency';
import { isJustOver } from '../../../kit/example/wording';
import { scheduleName } from './inputs';
import type { Solution } from './solve';

export function answerLabel({ scenario: { solve, deposits } }: Solution): string {
  return {
    balance: 'Final balance',
    principal: 'Starting amount needed',
    rate: 'Yearly rate needed',
    years: 'Time needed',
    deposit: `Deposit ${scheduleName(deposits)}`,
  }[solve];
}

/** A solved time seldom ends on a deposit or a compounding, so this names the first one after it. */
export function wholePeriods({ time, plan, end }: Solution): string {
  if (!time) return '';
  const [periods, unit] = plan.deposit.isZero()
    ? plan.frequency === 'continuous'
      ? []
      : [periodCount(plan.years, plan.frequency), periodName(plan.frequency)]
    : [end.depositCount, 'deposit period'];
  if (!periods || !unit || periods.isInteger()) return '';
  const roundedUp = formatCount(periods.ceil(), unit);
  return isJustOver(periods)
    ? `That is a little over ${formatCount(periods.floor(), unit)}, so rounded up it is ${roundedUp}.`
    : `Rounded up, that is ${roundedUp}.`;
}

export function convention({ scenario, plan, end }: Solution): string {
  const { frequency, years, deposit, depositsPerYear } = plan;
  const rules = [
    scenario.solve === 'principal' || scenario.solve === 'deposit'
      ? `The totals use the answer as rounded to the ${currency.cent}, so they can miss the goal.`
      : 'Nothing is rounded until the end.',
  ];
  if (deposit.isZero()) {
    if (frequency !== 'continuous' && !periodCount(years, frequency).isInteger())
      rules.push(`A part ${periodName(frequency)} uses a fractional exponent.`);
  } else {
    if (frequency !== depositsPerYear)
      rules.push('Each deposit earns from the day it is made, at the equivalent rate.');
    if (!end.depositCount.isInteger())
      rules.push('A part period gets part of a deposit, as in a spreadsheet.');
    if (plan.rate.gt(0) && end.interest.lt(0))
      rules.push('The first deposit is not due yet, so the formula discounts that part: no money is lost.');
  }
  return rules.join(' ');
}
