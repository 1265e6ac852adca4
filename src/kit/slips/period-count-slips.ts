import type { Decimal } from '../../engine/basics/decimal';
import { periodName } from '../inputs/frequency';
import { exponentAdded, yearsForPeriods } from './mistakes';
import type { Slip } from './slip';

/** In finding the number of periods. With one a year, there is nothing to convert. */
export function periodCountSlips(years: Decimal, perYear: number): Slip[] {
  if (perYear === 1) return [];
  const rule = `Every year holds ${perYear} ${periodName(perYear)}s, so multiply.`;
  return [
    { ...yearsForPeriods('Years for periods', `That is the years. ${rule}`), value: years },
    { ...exponentAdded(perYear), value: years.plus(perYear) },
    {
      id: 'years-divided',
      name: 'Years divided',
      advice: `That divides the years, but it is the rate that is divided. ${rule}`,
      value: years.div(perYear),
    },
  ];
}
