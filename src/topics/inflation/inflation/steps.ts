import type { Decimal } from '../../../engine/basics/decimal';
import { annualYield, growthFactor, periodCount, SEMIANNUAL } from '../../../engine/growth/growth';
import { priceFactor } from '../../../engine/growth/inflation';
import { currency } from '../../../numbers/currency';
import { formatPercent, formatTerm } from '../../../numbers/format';
import type { Step } from '../../../kit/example/outcome';
import { working } from '../../../kit/example/wording';

type InflationStep = Step<'approximate-balance'>;

export function inflationSteps(rate: Decimal, inflation: Decimal, years: Decimal): InflationStep[] {
  const apy = annualYield(rate, SEMIANNUAL);
  const values = {
    apy: working(apy, 12),
    base: working(rate.div(SEMIANNUAL).plus(1), 12),
    'real-base': working(rate.minus(inflation).div(SEMIANNUAL).plus(1), 12),
    periods: working(periodCount(years, SEMIANNUAL), 6),
    factor: working(growthFactor(rate, SEMIANNUAL, years)),
    prices: working(priceFactor(inflation, years)),
  };
  const steps: InflationStep[] = [
    {
      title: 'Find the balance',
      text: 'This is the number on the statement, and inflation does not change it.',
      formula: 'balance',
    },
    {
      title: 'Follow prices',
      text: `Prices compound too: this is what a ${currency.unit}’s worth of goods costs after ${formatTerm(years)}.`,
      formula: 'prices',
    },
    {
      title: `Convert to today’s ${currency.units}`,
      text: `Divide the unrounded balance by the price of a ${currency.unit}’s worth of goods.`,
      formula: 'real-balance',
    },
    {
      title: 'Find the exact real rate',
      text: `Do the same for a single year, in which the account earns its APY of ${formatPercent(apy)}.`,
      formula: 'real-rate',
    },
    {
      title: 'Compare the quick estimate',
      text: `Subtract inflation from the rate, and put the resulting ${formatPercent(rate.minus(inflation))} in the usual formula.`,
      formula: 'estimate',
      reaches: 'approximate-balance',
    },
  ];
  return steps.map((step) => ({ ...step, values }));
}
