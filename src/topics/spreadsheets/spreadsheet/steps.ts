import type { SavingsPlan } from '../../../engine/savings/savings';
import type { Step } from '../../../kit/example/outcome';

export const fvSteps = ({ rate, deposit }: SavingsPlan): Step<'periodic-rate' | 'balance'>[] => [
  {
    title: 'Give FV the rate for one period',
    text: 'FV knows nothing about years, so its first argument divides the yearly rate by the periods in a year.',
    formula: 'rate',
    reaches: 'periodic-rate',
  },
  {
    title: 'Give it the number of periods',
    text: 'The second argument counts in the same periods as the first.',
    formula: 'periods',
  },
  {
    title: 'FV works out the balance',
    text: deposit.isZero()
      ? 'With nothing in its third argument, FV is the compound interest formula.'
      : 'FV grows the principal and the deposits separately, and adds the two.',
    formula: deposit.isZero() ? 'balance' : rate.isZero() ? 'balance-flat' : 'balance-deposits',
    reaches: 'balance',
  },
  {
    title: 'EFFECT works out the APY',
    text: rate.gt(0)
      ? 'EFFECT takes the yearly rate whole, divides it for you, and compounds it for one year.'
      : 'Excel’s EFFECT refuses a rate of zero or below, but the formula behind it still works.',
    formula: 'apy',
  },
];
