import { annuityFactor } from './annuity';
import { type Decimal, trim } from '../basics/decimal';
import { equivalentRate } from '../growth/equivalent-rate';
import { type Frequency, growthFactor, periodCount } from '../growth/growth';

// The time-value equation: present × growth + payment × series + future = 0.
// Savings, loans, payouts and bonds are all this, with different amounts known.

export type Timing = 'end' | 'start';

/** A rate, and a length of time cut into payment periods. */
export interface Term {
  rate: Decimal;
  frequency: Frequency;
  years: Decimal;
  perYear: number;
  timing: Timing;
}

/** Money that changes hands one way is positive, and the other way negative. */
export interface Amounts {
  present: Decimal;
  payment: Decimal;
  future: Decimal;
}

export interface Factors {
  /** The equivalent rate for one payment period. */
  periodRate: Decimal;
  /** A part period counts as a fraction of a payment, as in spreadsheet FV. */
  periods: Decimal;
  /** What one dollar grows to. */
  growth: Decimal;
  /** What payments of one dollar grow to, allowing for their timing. */
  series: Decimal;
  timing: Timing;
}

/** A payment as of the end of its period. */
export function atPeriodEnd(payment: Decimal, periodRate: Decimal, timing: Timing): Decimal {
  return timing === 'start' ? payment.times(periodRate.plus(1)) : payment;
}

/** One rate over many lengths of time can pass `periodRate` back in, to take its root once. */
export function factorsOf(
  { rate, frequency, years, perYear, timing }: Term,
  periodRate: Decimal = equivalentRate(rate, frequency, perYear),
): Factors {
  return periodFactors(periodRate, periodCount(years, perYear), growthFactor(rate, frequency, years), timing);
}

/** From a rate for one period, as a spreadsheet states it. `growth` is (1 + periodRate)^periods. */
export function periodFactors(
  periodRate: Decimal,
  periods: Decimal,
  growth: Decimal,
  timing: Timing,
): Factors {
  const series = atPeriodEnd(annuityFactor(periodRate, periods, growth), periodRate, timing);
  return { periodRate, periods, growth, series, timing };
}

/** What payments of one dollar are worth at the start. */
export function presentSeries({ series, growth }: Factors): Decimal {
  return series.div(growth);
}

/** The amount that balances the other two, unrounded. Its own place in `amounts` is ignored. */
export function solveAmount(unknown: keyof Amounts, amounts: Amounts, factors: Factors): Decimal {
  const { present, payment, future } = amounts;
  const { growth, series, periodRate } = factors;
  if (unknown === 'present') return payment.times(series).plus(future).div(growth).neg();
  if (unknown === 'payment') return present.times(growth).plus(future).div(series).neg();
  // Payments that just cover the interest would cancel two huge numbers, and leave only their rounding.
  const interest = present.times(periodRate);
  if (trim(interest).eq(trim(atPeriodEnd(payment, periodRate, factors.timing)).neg())) return present.neg();
  return present.times(growth).plus(payment.times(series)).neg();
}
