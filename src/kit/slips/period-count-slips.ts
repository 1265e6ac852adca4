import type { Decimal } from '../../engine/basics/decimal';
import { periodName } from '../inputs/frequency';
import type { Slip } from '../questions/question';

/** For a blank that asks for the number of periods. */
export function periodCountSlips(years: Decimal, perYear: number): Slip[] {
  const rule = `Every year holds ${perYear === 1 ? 'one period' : `${perYear} ${periodName(perYear)}s`}, so multiply.`;
  return [
    {
      id: 'periods-not-doubled',
      name: 'Years for periods',
      advice: `That is the years. ${rule}`,
      value: years,
    },
    {
      id: 'exponent-added',
      name: `Exponent ${perYear} + t`,
      advice: `That adds ${perYear} to the years. ${rule}`,
      value: years.plus(perYear),
    },
    {
      id: 'years-divided',
      name: 'Years divided',
      advice: `That divides the years, but it is the rate that is divided. ${rule}`,
      value: years.div(perYear),
    },
  ];
}
