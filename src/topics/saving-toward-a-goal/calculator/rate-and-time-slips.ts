import { type Decimal, ONE } from '../../../engine/basics/decimal';
import { nominalRate, periodCount } from '../../../engine/growth/growth';
import { growthAt } from '../../../engine/growth/per-period';
import type { SavingsPlan } from '../../../engine/savings/savings';
import { doublingTime } from '../../../engine/savings/savings-goal';
import { yearsToGrow } from '../../../engine/time-value/time-value-years';
import { capitalize } from '../../../kit/example/wording';
import { periodName } from '../../../kit/inputs/frequency';
import { percent } from '../../../kit/questions/wording';
import { periodsAYear } from '../../../kit/slips/deposit-slips';
import {
  compoundedYearly,
  GAIN_SHARED_EVENLY,
  rateForOnePeriod,
  simpleInterest,
  yearlyRoot,
} from '../../../kit/slips/mistakes';
import { frequencySlips, timeSlips } from '../../../kit/slips/near-slips';
import type { Slip } from '../../../kit/slips/slip';

// Each plan has its answer in place, and a rate above zero.

/** Simple interest falls behind only once a period is over. */
const hasCompounded = ({ frequency, years }: SavingsPlan): boolean =>
  frequency === 'continuous' || periodCount(years, frequency).gt(1);

export function rateSlips(plan: SavingsPlan, goal: Decimal): (Slip | false)[] {
  const { principal, rate, years, deposit } = plan;
  const n = periodsAYear(plan);
  const onePeriod = n > 1 && { ...rateForOnePeriod(n), value: rate.div(n) };
  if (!deposit.isZero()) return [onePeriod];

  const gain = goal.div(principal).minus(1);
  const apyOver = (time: Decimal): Decimal => growthAt(gain, ONE.div(time)).minus(1);
  return [
    onePeriod,
    n > 1 && { ...yearlyRoot(n), value: apyOver(years) },
    hasCompounded(plan) && { ...GAIN_SHARED_EVENLY, value: gain.div(years) },
    ...(n > 1 ? frequencySlips(n, (other) => nominalRate(apyOver(years), other)) : []),
    ...timeSlips(years, n, (misread) => nominalRate(apyOver(misread), plan.frequency)),
  ];
}

export function yearsSlips(plan: SavingsPlan, goal: Decimal): (Slip | false)[] {
  const { principal, rate, frequency, years, deposit } = plan;
  const n = periodsAYear(plan);
  const periods = `${periodName(n)}s`;
  const periodsGiven = n > 1 && {
    id: 'periods-for-years',
    name: `${capitalize(periods)} given for years`,
    advice: `That is the number of periods, and there are ${n === 2 ? 'two' : n} in a year.`,
    value: years.times(n),
  };
  if (!deposit.isZero()) return [periodsGiven];

  const growth = goal.div(principal);
  const doubling = doublingTime(rate, frequency);
  return [
    growth.eq(2) &&
      doubling.ok && {
        id: 'rule-of-72',
        name: 'The rule of 72',
        advice: 'That is a good estimate, but the question asks for the exact time.',
        value: doubling.ruleOf72,
      },
    periodsGiven,
    n > 1 && {
      ...compoundedYearly(n),
      advice: `That grows by ${percent(rate)} once a year. Use ${n === 2 ? 'half the rate' : `the rate divided by ${n}`}, and count ${periods}.`,
      value: yearsToGrow(growth, rate, 1),
    },
    hasCompounded(plan) && {
      ...simpleInterest(),
      advice: 'That is how long simple interest would take. Compounding gets there sooner.',
      value: growth.minus(1).div(rate),
    },
    ...(n > 1 ? frequencySlips(n, (other) => yearsToGrow(growth, rate, other)) : []),
  ];
}
