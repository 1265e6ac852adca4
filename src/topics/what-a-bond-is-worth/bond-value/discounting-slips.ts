import { type Decimal, toCents } from '../../../engine/basics/decimal';
import { growthFactor } from '../../../engine/growth/growth';
import type { Slip } from '../../../kit/slips/slip';

/** The slips in bringing one amount back to today, at a yield that compounds semiannually. */
export function discountingSlips(amount: Decimal, rate: Decimal, years: Decimal): Slip[] {
  const back = (growth: Decimal): Decimal => toCents(amount.div(growth));
  return [
    {
      id: 'rate-not-halved',
      name: 'Yield not halved',
      advice: 'That discounts each half-year at the whole year’s yield. Halve it first.',
      value: back(growthFactor(rate.times(2), 2, years)),
    },
    {
      id: 'periods-not-doubled',
      name: 'Periods not doubled',
      advice: 'That divides once for each year. There are two half-years in each.',
      value: back(growthFactor(rate, 2, years.div(2))),
    },
    {
      id: 'compounded-yearly',
      name: 'Discounted yearly',
      advice: 'That discounts by whole years. A bond’s yield compounds twice a year.',
      value: back(growthFactor(rate, 1, years)),
    },
    {
      id: 'grown',
      name: 'Grown, not discounted',
      advice: 'That moves the money forward in time. To bring it back to today, divide.',
      value: toCents(amount.times(growthFactor(rate, 2, years))),
    },
  ];
}
