import type { Decimal } from '../../engine/basics/decimal';
import { periodName } from '../inputs/frequency';
import { exponentAdded, yearsForPeriods } from './mistakes';
import type { Slip } from './slip';

/** For a blank that asks for the number of periods. */
export function periodCountSlips(years: Decimal, perYear: number): Slip[] {
  const rule = `Every year holds ${perYear === 1 ? 'one period' : `${perYear} ${periodName(perYear)}s`}, so multiply.`;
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
