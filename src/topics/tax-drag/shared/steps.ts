import type { Decimal } from '../../../engine/basics/decimal';
import { annualYield, SEMIANNUAL } from '../../../engine/growth/growth';
import { taxedAtEndFactor, taxedYearlyFactor } from '../../../engine/growth/tax';
import { currency } from '../../../numbers/currency';
import { formatPercent } from '../../../numbers/format';
import type { Step } from '../../../kit/example/outcome';
import { working } from '../../../kit/example/wording';

// Shared by the two tax examples. The TeX is in tax-formulas.ts.

export function taxedYearlyStep(rate: Decimal, tax: Decimal, years: Decimal): Step {
  const apy = annualYield(rate, SEMIANNUAL);
  const whole = years.floor();
  const part = years.isInteger()
    ? ''
    : `; L is what the last part year does to a ${currency.unit}, after its own tax`;
  return {
    title: `Follow a ${currency.unit} that is taxed yearly`,
    text: `A year’s interest is the APY, ${formatPercent(apy)}, and only what tax leaves of it carries on to the next year${part}.`,
    formula: part ? 'part-year-factor' : 'yearly-factor',
    values: {
      apy: working(apy, 12),
      whole: working(whole),
      part: working(taxedAtEndFactor(rate, tax, years.minus(whole))),
      factor: working(taxedYearlyFactor(rate, tax, years)),
    },
  };
}

/** What the tax examples assume of a part year and of a loss, where there is one. */
export function taxAssumptions(rate: Decimal, tax: Decimal, years: Decimal): string {
  const part = years.isInteger()
    ? ''
    : ' A last part year uses a fractional exponent, and is taxed when it ends.';
  const loss =
    rate.lt(0) && tax.gt(0)
      ? ' Negative interest is assumed to earn a tax refund at the same rate, which real tax rules may not allow.'
      : '';
  return `Each balance is rounded once, to the ${currency.cent}.${part}${loss}`;
}
