import type { Decimal } from '../../../engine/basics/decimal';
import { growthFactor, periodCount } from '../../../engine/growth/growth';
import { periodName } from '../../inputs/frequency';
import type { Step } from '../../example/outcome';
import { working } from '../../example/wording';
import { currency } from '../../../numbers/currency';

/** From the rate for one period to the balance, with nothing rounded. */
export function balanceStep(title: string, rate: Decimal, perYear: number, years: Decimal): Step {
  return {
    title,
    text: 'Add 1 to the rate for one period, raise that to the power, and multiply by the principal last.',
    formula: 'balance',
    values: {
      base: working(rate.div(perYear).plus(1), 12),
      periods: working(periodCount(years, perYear), 6),
      factor: working(growthFactor(rate, perYear, years)),
    },
  };
}

/** The rule that `balanceStep` follows, in plain words. */
export function balanceConvention(years: Decimal, perYear: number): string {
  return periodCount(years, perYear).isInteger()
    ? `The balance is worked out in full and rounded once, to the ${currency.cent}.`
    : `The part ${periodName(perYear)} uses a fractional exponent, and the balance is rounded once, to the ${currency.cent}.`;
}
