import { type Decimal, ONE, trim, ZERO } from '../basics/decimal';
import { equivalentRate } from '../growth/equivalent-rate';
import type { Frequency } from '../growth/growth';
import { type Amounts, atPeriodEnd, type Term } from './time-value';

export interface TimeNeeded {
  periodRate: Decimal;
  /** payment/i, times 1 + i for payments at the start: the balance plus this grows like a lump sum. 0 at a zero rate. */
  offset: Decimal;
  /** The growth factor needed: (offset - future)/(offset + present). 1 at a zero rate. */
  growth: Decimal;
  /** Absent when the amounts never balance, or did so only before the start. */
  years?: Decimal;
}

/** The years it takes to grow by a factor: `growthFactor` backward. */
export function yearsToGrow(growth: Decimal, rate: Decimal, frequency: Frequency): Decimal {
  return growth
    .ln()
    .div(frequency === 'continuous' ? rate : rate.div(frequency).plus(1).ln().times(frequency));
}

/** The time-value equation solved for the time, as spreadsheet NPER solves it. */
export function timeNeeded(term: Omit<Term, 'years'>, { present, payment, future }: Amounts): TimeNeeded {
  const { rate, frequency, perYear, timing } = term;
  const periodRate = equivalentRate(rate, frequency, perYear);
  const offset = rate.isZero() ? ZERO : trim(atPeriodEnd(payment, periodRate, timing).div(periodRate));
  const gap = present.plus(future);
  if (gap.isZero()) return { periodRate, offset, growth: ONE, years: ZERO };

  const growth = rate.isZero() ? ONE : offset.minus(future).div(offset.plus(present));
  const found = { periodRate, offset, growth };
  if (!growth.isFinite() || growth.lte(0)) return found;
  const years = rate.isZero() ? gap.div(payment.times(-perYear)) : yearsToGrow(growth, rate, frequency);
  return years.isFinite() && years.gt(0) ? { ...found, years: trim(years) } : found;
}
