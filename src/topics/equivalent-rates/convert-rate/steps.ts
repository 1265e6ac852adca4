import { convertRate } from '../../../engine/growth/convert-rate';
import type { Decimal } from '../../../engine/basics/decimal';
import { annualYield, type Frequency } from '../../../engine/growth/growth';
import { periodName } from '../../../kit/inputs/frequency';
import type { Step } from '../../../kit/example/outcome';
import { working } from '../../../kit/example/wording';

function solvingSteps(to: Frequency): Step[] {
  if (to === 'continuous') {
    const text = 'The new rate must give the same growth. A natural logarithm undoes the power of e.';
    return [{ title: 'Find the continuous rate', text, formula: 'logarithm' }];
  }
  return [
    {
      title: `Find the rate for one ${periodName(to)}`,
      text: `The new schedule must give the same growth, with m = ${to} a year. A root undoes the power; then take off the 1.`,
      formula: 'root',
    },
    {
      title: 'Scale it up to a year',
      text: 'A nominal rate is the rate for one period times the periods in a year.',
      formula: 'nominal',
    },
  ];
}

export function conversionSteps(rate: Decimal, frequency: Frequency, to: Frequency): Step[] {
  const equivalent = convertRate(rate, frequency, to);
  const values = {
    F: working(annualYield(rate, frequency).plus(1), 12),
    i: to === 'continuous' ? undefined : working(equivalent.div(to), 12),
    m: String(to),
    found: working(equivalent, 12),
  };
  const steps = [
    {
      title: 'Follow one dollar for a year',
      text: 'F is what it becomes at the rate you were given.',
      formula: frequency === 'continuous' ? 'growth-continuous' : 'growth',
    },
    ...solvingSteps(to),
    {
      title: 'Check it',
      text: 'With all its digits, the new rate has the same APY as the old.',
      formula: to === 'continuous' ? 'check-continuous' : 'check',
    },
  ];
  return steps.map((step) => ({ ...step, values }));
}
