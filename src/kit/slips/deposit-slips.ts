import { type Decimal, ZERO } from '../../engine/basics/decimal';
import { periodCount, SEMIANNUAL } from '../../engine/growth/growth';
import { growthAt } from '../../engine/growth/per-period';
import { futureValue, type SavingsPlan } from '../../engine/savings/savings';
import { savingsLedger } from '../../engine/savings/savings-ledger';
import { annuityFactor } from '../../engine/time-value/annuity';
import { atPeriodEnd } from '../../engine/time-value/time-value';
import { periodsNotDoubled, rateNotHalved } from './mistakes';
import { timeSlips } from './near-slips';
import { byLedger, byHand, carried, optionally, savingsRoundings } from './roundings';
import type { Rounding, Slip, StepName } from './slip';

/** The periods in a year, counting any deposits' too. 1 where the two are out of step, or compounding is continuous. */
export function periodsAYear({ frequency, deposit, depositsPerYear }: SavingsPlan): number {
  return frequency !== 'continuous' && (deposit.isZero() || frequency === depositsPerYear) ? frequency : 1;
}

/** The slips in a plan with deposits. `answerFor` answers the question for the plan as it was misread. */
export function depositSlips(
  plan: SavingsPlan,
  steps: Record<'rate' | 'periods' | 'deposits', StepName>,
  answerFor = (misread: SavingsPlan): Decimal => futureValue(misread).balance,
): Slip[] {
  const { rate, years, timing, depositsPerYear } = plan;
  const n = periodsAYear(plan);
  const slips = [
    n > 1 && {
      ...rateNotHalved(rate, n),
      value: answerFor({ ...plan, rate: rate.times(n) }),
      step: steps.rate,
    },
    n > 1 && {
      ...periodsNotDoubled(n),
      advice: `That counts one period a year. There are ${n === 2 ? 'two' : n}, each with its own deposit.`,
      value: answerFor({ ...plan, years: years.div(n) }),
      step: steps.periods,
    },
    timing === 'end' && {
      id: 'deposits-at-start',
      name: 'Deposits at the start of each period',
      advice: `That gives every deposit an extra ${depositsPerYear === 2 ? 'half-year' : 'period'} of interest. These come at the end of each period.`,
      value: answerFor({ ...plan, timing: 'start' }),
      step: steps.deposits,
    },
    rate.gt(0) && {
      id: 'no-interest',
      name: 'Interest left out',
      advice: 'That only adds up what is paid in. Each amount also earns interest from the day it goes in.',
      value: answerFor({ ...plan, rate: ZERO }),
      step: steps.deposits,
    },
    ...timeSlips(years, n, (misread) => answerFor({ ...plan, years: misread }), steps.periods),
  ];
  return slips.filter((slip) => slip !== false);
}

/** The other right balances. */
export function depositRoundings(plan: SavingsPlan): Rounding[] {
  const { principal, rate, years, deposit, timing, frequency, depositsPerYear: n } = plan;
  const periods = periodCount(years, n);
  const hasLedger = frequency === n && periods.isInteger();
  if (hasLedger && n === SEMIANNUAL && timing === 'end')
    return savingsRoundings({ principal, rate, years }, deposit);

  const { growth, depositRate, depositFactor } = futureValue(plan);
  const total = (factor: Decimal, series: Decimal): Decimal =>
    principal.times(factor).plus(deposit.times(series));
  const fromFactor = (factor: Decimal, periodRate = depositRate): Decimal =>
    total(factor, atPeriodEnd(annuityFactor(periodRate, periods, factor), periodRate, timing));
  const ways = [
    byHand([growth], fromFactor),
    byHand([growth, depositFactor], total),
    byHand([depositRate], (periodRate) => fromFactor(growthAt(periodRate, periods), periodRate)),
  ];
  if (!hasLedger) return optionally(ways);
  // Deposits at the start are those at the end, with one more on the first day and none on the last.
  const early = timing === 'start' ? deposit : ZERO;
  const posted = savingsLedger(principal.plus(early), rate, deposit, +periods, n).minus(early);
  return optionally([...ways, { value: posted, cause: byLedger() }]);
}

/** The other right figures for the interest that a plan earns. */
export function depositInterestRoundings(plan: SavingsPlan): Rounding[] {
  const { paidIn } = futureValue(plan);
  return carried(depositRoundings(plan), (balance) => balance.minus(paidIn));
}
