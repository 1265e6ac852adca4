import { convertRate } from '../../../engine/growth/convert-rate';
import type { Decimal } from '../../../engine/basics/decimal';
import { annualYield, type Frequency } from '../../../engine/growth/growth';
import { periodName } from '../../../kit/inputs/frequency';
import type { Step } from '../../../kit/example/outcome';
import { working } from '../../../kit/example/wording';
import { currency } from '../../../numbers/currency';

type ConversionStep = Step<'equivalent-rate' | 'periodic-rate' | 'apy'>;

export const growthFormula = (frequency: Frequency): string =>
  frequency === 'continuous' ? 'growth-continuous' : 'growth';

function solvingSteps(to: Frequency): ConversionStep[] {
  if (to === 'continuous') {
    const text = 'The new rate must give the same growth. A natural logarithm undoes the power of e.';
    return [{ title: 'Find the continuous rate', text, formula: 'logarithm', reaches: 'equivalent-rate' }];
  }
  return [
    {
      title: `Find the rate for one ${periodName(to)}`,
      text: `The new schedule must give the same growth, with m = ${to} a year. A root undoes the power; then take off the 1.`,
      formula: 'root',
      reaches: 'periodic-rate',
    },
    {
      title: 'Scale it up to a year',
      text: 'A nominal rate is the rate for one period times the periods in a year.',
      formula: 'nominal',
      reaches: 'equivalent-rate',
    },
  ];
}

export function conversionSteps(rate: Decimal, frequency: Frequency, to: Frequency): ConversionStep[] {
  const equivalent = convertRate(rate, frequency, to);
  const values = {
    F: working(annualYield(rate, frequency).plus(1), 12),
    i: to === 'continuous' ? undefined : working(equivalent.div(to), 12),
    m: String(to),
    found: working(equivalent, 12),
  };
  const steps: ConversionStep[] = [
    {
      title: `Follow one ${currency.unit} for a year`,
      text: 'F is what it becomes at the rate you were given.',
      formula: growthFormula(frequency),
    },
    ...solvingSteps(to),
    {
      title: 'Check it',
      text: 'With all its digits, the new rate has the same APY as the old.',
      formula: to === 'continuous' ? 'check-continuous' : 'check',
      reaches: 'apy',
    },
  ];
  return steps.map((step) => ({ ...step, values }));
}
