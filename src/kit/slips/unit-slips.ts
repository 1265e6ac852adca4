import { type Decimal, toCents } from '../../engine/basics/decimal';
import { growthOver, scaledUp, type UnitHalfYear } from '../../engine/savings-bonds/savings-bond';
import { formatAmount } from '../../numbers/format';
import { rateNotHalved, unitSkipped } from './mistakes';
import type { Slip } from './slip';

/** The Treasury's method, for rates and months that it would not use. A unit that cost `unit` goes on from `start`. */
export function byUnits(
  amount: Decimal,
  unit: Decimal,
  stretches: Pick<UnitHalfYear, 'rate' | 'months'>[],
  start = unit,
): Decimal {
  const end = stretches.reduce(
    (value, { rate, months }) => toCents(value.times(growthOver(rate, months))),
    start,
  );
  return scaledUp(end, unit, amount);
}

/** The slips in growing a savings bond's unit from `start` for one half-year, and scaling it up to `amount`. */
export function unitSlips(amount: Decimal, unit: Decimal, start: Decimal, rate: Decimal): Slip[] {
  const grown = start.times(growthOver(rate, 6));
  return [
    { ...unitSkipped(formatAmount(unit)), value: scaledUp(grown, unit, amount) },
    { ...rateNotHalved(rate), value: byUnits(amount, unit, [{ rate: rate.times(2), months: 6 }], start) },
    {
      id: 'not-scaled',
      name: 'Not scaled up',
      advice: 'That is one unit. Multiply it by the number of units in your bond.',
      value: toCents(grown),
    },
  ];
}
