import type { Decimal } from '../../engine/basics/decimal';
import { equivalentRate } from '../../engine/growth/equivalent-rate';
import { annualYield } from '../../engine/growth/growth';
import { formatPercent } from '../../numbers/format';
import { BALANCE_FOR_INTEREST, compoundedYearly } from './mistakes';
import { byHand } from './roundings';
import type { Marks, Mistake, Slip } from './slip';

/** Three wrong monthly rates for a Canadian quote, each carried to the answer by `rest`. */
export function monthlyRateSlips(rate: Decimal, rest = (monthly: Decimal): Decimal => monthly): Slip[] {
  return [
    {
      id: 'divided-by-12',
      name: 'Canadian rate divided by 12',
      advice: `That treats ${formatPercent(rate)} as compounded monthly, as in the US. Find the monthly rate that compounds to ${formatPercent(rate.div(2))} in six months.`,
      value: rate.div(12),
    },
    {
      id: 'apy-divided',
      name: 'APY divided by 12',
      advice: 'Dividing ignores the compounding from month to month. Take a root instead.',
      value: annualYield(rate, 2).div(12),
    },
    {
      ...compoundedYearly(),
      advice: 'That takes the twelfth root of 1 + r. Halve the rate, and take the sixth root.',
      value: equivalentRate(rate, 1, 12),
    },
  ].map((slip) => ({ ...slip, value: rest(slip.value), step: 'equivalent-rate' }));
}

/** For an amount that follows from the rate for one period. The slips need a Canadian quote, paid monthly. */
export function periodRateMarks(
  { rate, frequency, perYear }: { rate: Decimal; frequency: number; perYear: number },
  periodRate: Decimal,
  rest: (periodRate: Decimal) => Decimal,
): Marks {
  return {
    slips: frequency === 2 && perYear === 12 ? monthlyRateSlips(rate, rest) : [],
    roundings: [byHand([periodRate], rest)],
  };
}

export const WHOLE_PAYMENT_OFF: Mistake = {
  id: 'no-interest',
  name: 'Whole payment taken off the debt',
  advice: 'That takes all that is paid off the debt. The period’s interest is added first.',
};

export const PAYMENTS_FOR_INTEREST: Mistake = {
  ...BALANCE_FOR_INTEREST,
  name: 'All the payments given for the interest',
  advice: 'That is everything you pay. Take away the part that only repays the debt.',
};
