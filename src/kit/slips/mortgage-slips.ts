import type { Decimal } from '../../engine/basics/decimal';
import { equivalentRate } from '../../engine/growth/equivalent-rate';
import { annualYield } from '../../engine/growth/growth';
import type { LevelLoan } from '../../engine/loans/payoff';
import { formatPercent } from '../../numbers/format';
import { compoundedYearly } from './mistakes';
import type { Slip } from './slip';

/** Three wrong monthly rates, each carried to the answer by `rest`. */
export function rateSlips(rate: Decimal, rest: (periodRate: Decimal) => Decimal): Slip[] {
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

/** For the balance after one payment. */
export function nextBalanceSlips({ principal, payment, periodRate }: LevelLoan): Slip[] {
  return [
    {
      id: 'no-interest',
      name: 'Whole payment taken off the debt',
      advice: 'That takes all that is paid off the debt. The period’s interest is added first.',
      value: principal.minus(payment),
    },
    {
      id: 'paid-before-interest',
      name: 'Payment taken off before the interest',
      advice: 'The payment comes at the end of the period, so the interest is on the whole balance.',
      value: principal.minus(payment).times(periodRate.plus(1)),
    },
  ];
}
