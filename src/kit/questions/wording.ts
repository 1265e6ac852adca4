import type { Decimal } from '../../engine/basics/decimal';
import type { Frequency } from '../../engine/growth/growth';
import { frequencyName } from '../inputs/frequency';
import { formatCount, formatPercent } from '../../numbers/format';

// Short names, because a question's sentence is full of them. `dollars` writes any currency.
export { formatAmount as dollars, formatPercent as percent } from '../../numbers/format';

/** "5 years", "18 months" */
export function span(years: Decimal): string {
  return years.isInteger() || years.gt(2)
    ? formatCount(years, 'year')
    : formatCount(years.times(12), 'month');
}

/** "5% compounded semiannually" */
export function compounded(rate: Decimal, frequency: Frequency = 2): string {
  return `${formatPercent(rate)} compounded ${frequencyName(frequency)}`;
}
