import { type Decimal, ONE } from '../../../engine/basics/decimal';
import { growthFactor, periodCount, SEMIANNUAL } from '../../../engine/growth/growth';
import { afterTax, taxedYearlyFactor } from '../../../engine/growth/tax';
import { formatPercent } from '../../../numbers/format';
import type { Step } from '../../../kit/example/outcome';
import { taxedYearlyStep } from '../shared/steps';
import { working } from '../../../kit/example/wording';

export function taxDragSteps(rate: Decimal, tax: Decimal, years: Decimal): Step<'balance'>[] {
  const postTaxRate = afterTax(rate, tax);
  const share = `${formatPercent(tax)} of the ${rate.lt(0) ? 'loss, so you bear' : 'interest, so you keep'}`;
  return [
    {
      title: 'Find the post-tax rate',
      text: `Tax ${rate.lt(0) ? 'gives back' : 'takes'} ${share} ${formatPercent(afterTax(ONE, tax))} of the rate.`,
      formula: 'post-tax-rate',
    },
    {
      title: 'Take the shortcut',
      text: 'Use the post-tax rate in the usual formula, which amounts to settling the tax every half-year.',
      formula: 'shortcut',
      reaches: 'balance',
      values: {
        base: working(postTaxRate.div(SEMIANNUAL).plus(1), 12),
        periods: working(periodCount(years, SEMIANNUAL), 6),
      },
    },
    taxedYearlyStep(rate, tax, years),
    {
      title: 'Find the balance, taxed yearly',
      text: 'Multiply by the deposit, and compare the answer with the shortcut’s in step 2.',
      formula: 'yearly-balance',
      values: { factor: working(taxedYearlyFactor(rate, tax, years)) },
    },
    {
      title: 'Tax it once, at the end',
      text: `Compound at the full rate, and only then settle the tax on the whole ${rate.lt(0) ? 'loss' : 'gain'}.`,
      formula: 'deferred-balance',
      values: { factor: working(growthFactor(rate, SEMIANNUAL, years)) },
    },
  ];
}
