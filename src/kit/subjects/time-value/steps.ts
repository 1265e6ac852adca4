import { type Decimal } from '../../../engine/basics/decimal';
import { type Factors, presentSeries, type Term } from '../../../engine/time-value/time-value';
import { currency } from '../../../numbers/currency';
import { formatCount, formatPercent } from '../../../numbers/format';
import type { Step } from '../../example/outcome';
import { working } from '../../example/wording';

// Steps that the examples with level payments share. Their TeX is in formulas.ts.

/** Enough places that a very small factor still shows ten digits. */
export const workingFactor = (value: Decimal): string => working(value, Math.max(10, 9 - value.e));

export function factorValues(factors: Factors): Step['values'] {
  const i = factors.periodRate;
  const places = Math.max(12, 9 - i.e);
  return {
    i: working(i, places),
    base: working(i.plus(1), places),
    N: working(factors.periods, 6),
    F: workingFactor(factors.growth),
    a: workingFactor(presentSeries(factors)),
  };
}

export function periodRateStep({ rate, frequency, perYear }: Term): Step<'period-rate'> {
  const title = 'Find the rate for one payment period';
  if (frequency === perYear) {
    const text = `Interest compounds once for each payment, so each period gets an equal share of the yearly ${formatPercent(rate)}.`;
    return { title, text, formula: 'period-rate' };
  }
  return {
    title,
    text: `Payments (m = ${perYear} a year) are out of step with the compounding, so use the rate that gives the same growth.`,
    formula: `period-rate-${frequency === 'continuous' ? 'continuous' : 'equivalent'}`,
    reaches: 'period-rate',
  };
}

export function annuityStep({ periodRate, periods, timing }: Factors): Step {
  const title = 'Work out the annuity factor';
  if (periodRate.isZero())
    return {
      title,
      text: 'At 0% nothing is discounted, so a is just the number of payments.',
      formula: 'annuity-flat',
    };
  const early = timing === 'start' ? ' Each comes a period early, so multiply by 1 + i.' : '';
  return {
    title,
    text: `The factor a is what ${formatCount(periods, 'payment')} of one ${currency.unit} would be worth as the first period begins.${early}`,
    formula: `annuity-${timing}`,
  };
}

/** From a rate for one period, found by search, to the yearly rate that is the answer. */
export function yearlyRateStep({ frequency, perYear }: Term): Step<'answer'> {
  const title = 'Turn it into a yearly rate';
  if (frequency === perYear)
    return {
      title,
      text: 'Multiply by the number of periods in a year.',
      formula: 'yearly-rate',
      reaches: 'answer',
    };
  return {
    title,
    text: `Payments (m = ${perYear} a year) are out of step with the compounding, so find the nominal rate with the same growth.`,
    formula: `yearly-rate-${frequency === 'continuous' ? 'continuous' : 'equivalent'}`,
    reaches: 'answer',
  };
}
