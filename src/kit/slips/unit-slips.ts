import { type Decimal, toCents } from '../../engine/basics/decimal';
import { growthOver, scaledUp } from '../../engine/savings-bonds/savings-bond';
import type { Slip } from '../questions/question';

/** The slips in growing a savings bond's unit from `start` for one half-year, and scaling it up to `amount`. */
export function unitSlips(amount: Decimal, unit: Decimal, start: Decimal, rate: Decimal): Slip[] {
  const grown = start.times(growthOver(rate, 6));
  return [
    {
      id: 'no-unit',
      name: 'Unit not rounded',
      advice: 'That keeps every digit. The Treasury rounds the unit to the cent before it scales up.',
      value: scaledUp(grown, unit, amount),
    },
    {
      id: 'rate-not-halved',
      name: 'Rate not halved',
      advice: 'That pays a whole year’s rate. Half a year earns half of it.',
      value: scaledUp(toCents(start.times(rate.plus(1))), unit, amount),
    },
    {
      id: 'not-scaled',
      name: 'Not scaled up',
      advice: 'That is one unit. Multiply it by the number of units in your bond.',
      value: toCents(grown),
    },
  ];
}
