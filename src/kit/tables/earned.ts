import { type Decimal, toCents } from '../../engine/basics/decimal';
import { money } from '../example/figure';
import type { Cell } from '../example/outcome';
import { working } from '../example/wording';

/**
 * The interest of a row whose balances are each worked out from the start. `total` makes the row add up. Given the
 * rate of a single whole period, what `earning` does not give at that rate is set apart, so the row can be redone.
 */
export function earned(total: Decimal, earning: Decimal, rate: Decimal | undefined): Cell {
  const rounding = rate && total.minus(toCents(earning.times(rate)));
  return rounding && !rounding.isZero() ? { ...money(total), rounding } : money(total);
}

export const earnedNote = (rate: Decimal, earning = 'its start', rounded = 'is rounded once'): string =>
  `A row’s interest is ${earning} times ${working(rate, 12)}. Each balance comes from the formula and ${rounded}. Where that leaves a difference, it is shown under the interest.`;
