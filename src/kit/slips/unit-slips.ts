import { type Decimal, toCents } from '../../engine/basics/decimal';
import { growthOver, scaledUp } from '../../engine/savings-bonds/savings-bond';
import { formatAmount } from '../../numbers/format';
import { rateNotHalved, unitSkipped } from './mistakes';
import type { Slip } from './slip';

/** The slips in growing a savings bond's unit from `start` for one half-year, and scaling it up to `amount`. */
export function unitSlips(amount: Decimal, unit: Decimal, start: Decimal, rate: Decimal): Slip[] {
  const grown = start.times(growthOver(rate, 6));
  return [
    { ...unitSkipped(formatAmount(unit)), value: scaledUp(grown, unit, amount) },
    { ...rateNotHalved(rate), value: scaledUp(toCents(start.times(rate.plus(1))), unit, amount) },
    {
      id: 'not-scaled',
      name: 'Not scaled up',
      advice: 'That is one unit. Multiply it by the number of units in your bond.',
      value: toCents(grown),
    },
  ];
}
