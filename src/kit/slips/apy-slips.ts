import type { Decimal } from '../../engine/basics/decimal';
import { annualYield, type Frequency } from '../../engine/growth/growth';
import { growthAt } from '../../engine/growth/per-period';
import { periodName } from '../inputs/frequency';
import { rateForOnePeriod, rateNotHalved } from './mistakes';
import type { Slip, StepName } from './slip';
import { frequencySlips } from './near-slips';
import { currency } from '../../numbers/currency';

/** `dividing` and `compounding` are the example's steps for those two jobs. */
export function apySlips(rate: Decimal, n: Frequency, dividing: StepName, compounding: StepName): Slip[] {
  const atAnyFrequency = [
    {
      id: 'one-kept',
      name: 'The 1 not subtracted',
      advice: `That is the whole growth factor. Take away the ${currency.unit} you started with.`,
      value: annualYield(rate, n).plus(1),
    },
    ...frequencySlips(n, (other) => annualYield(rate, other), dividing),
  ];
  if (n === 1) return atAnyFrequency;

  const period = n === 'continuous' ? 'moment' : periodName(n);
  const stated = {
    id: 'nominal-for-apy',
    name: 'Nominal rate given for the APY',
    advice: `That is the stated rate. The APY is higher, because each ${period}’s interest earns interest for the rest of the year.`,
    value: rate,
    step: compounding,
  };
  if (n === 'continuous') return [stated, ...atAnyFrequency];
  return [
    stated,
    { ...rateNotHalved(rate, n), value: growthAt(rate, n).minus(1), step: dividing },
    {
      ...rateForOnePeriod(n),
      advice: `That is what one ${period} pays. The APY covers all ${n} of them.`,
      value: rate.div(n),
      step: compounding,
    },
    ...atAnyFrequency,
  ];
}
