import { Decimal } from '../basics/decimal';
import { equivalentRate } from '../growth/equivalent-rate';
import { atPeriodEnd } from '../time-value/time-value';
import type { SavingsPlan } from './savings';
import { MOST_YEARS } from './savings-goal';

export interface InterestTries {
  /** The one amount that grows as the principal and the deposits do together. */
  lump: Decimal;
  /** Each a count of deposits. */
  tries: Decimal[];
}

/**
 * The search for the time that earns some interest, in a form that cells can follow: Newton's method on the gap
 * between a count of deposits and NPER of the balance it calls for. From above, it only falls.
 */
export function interestTries(
  plan: Omit<SavingsPlan, 'years'>,
  earned: Decimal,
  count: number,
): InterestTries {
  const { principal, rate, frequency, deposit, depositsPerYear, timing } = plan;
  const periodRate = equivalentRate(rate, frequency, depositsPerYear);
  const lump = atPeriodEnd(deposit, periodRate, timing).div(periodRate).plus(principal);
  const force = periodRate.plus(1).ln();
  let periods = new Decimal(MOST_YEARS * depositsPerYear);
  const tries = Array.from({ length: count }, () => {
    const aim = lump.plus(deposit.times(periods)).plus(earned);
    const gap = periods.times(force).minus(aim.div(lump).ln());
    return (periods = periods.minus(gap.div(force.minus(deposit.div(aim)))));
  });
  return { lump, tries };
}
