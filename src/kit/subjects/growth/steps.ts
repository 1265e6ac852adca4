import type { Decimal } from '../../../engine/basics/decimal';
import { periodCount } from '../../../engine/growth/growth';
import { formatCount, formatPercent, formatTerm } from '../../../numbers/format';
import { periodName } from '../../inputs/frequency';
import type { Step } from '../../example/outcome';
import { working } from '../../example/wording';

// Steps that several examples share. Their TeX is in formulas.ts.

export function periodicRateStep(rate: Decimal, perYear: number): Step {
  const periodic = rate.div(perYear);
  return {
    title: 'Find the rate for one period',
    text:
      perYear === 1
        ? `With one period a year, each period gets the whole ${formatPercent(rate)}.`
        : `The yearly ${formatPercent(rate)} is shared among ${perYear} ${periodName(perYear)}s, so each gets ${formatPercent(periodic)}.`,
    formula: 'periodic-rate',
    values: { frequency: String(perYear), i: working(periodic, 12) },
  };
}

export function periodsStep(years: Decimal, perYear: number): Step {
  const periods = periodCount(years, perYear);
  const part = periods.isInteger() ? '' : ', the last of them only a part';
  return {
    title: 'Count the periods',
    text: `There ${periods.eq(1) ? 'is' : 'are'} ${formatCount(periods, periodName(perYear))} in ${formatTerm(years)}${part}.`,
    formula: 'periods',
    values: { frequency: String(perYear), periods: working(periods, 6) },
  };
}

/** Needs the results `balance` and `interest`, and the input `principal`. */
export function interestStep(interest: Decimal): Step {
  return {
    title: 'Find the interest',
    text: interest.lt(0)
      ? 'Take away the starting amount; at a negative rate what is left is below zero.'
      : 'Take away the starting amount, and what is left is interest.',
    formula: 'interest',
  };
}
