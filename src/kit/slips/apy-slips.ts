import type { Decimal } from '../../engine/basics/decimal';
import { annualYield, nominalRate } from '../../engine/growth/growth';
import { growthAt } from '../../engine/growth/per-period';
import { periodName } from '../inputs/frequency';
import { rateForOnePeriod, rateNotHalved } from './mistakes';
import type { Slip, StepName } from './slip';
import { frequencySlips } from './near-slips';

/** `dividing` and `compounding` are the example's steps for those two jobs. */
export function apySlips(
  rate: Decimal,
  frequency: number,
  dividing: StepName,
  compounding: StepName,
): Slip[] {
  const period = periodName(frequency);
  return [
    {
      id: 'nominal-for-apy',
      name: 'Nominal rate given for the APY',
      advice: `That is the stated rate. The APY is higher, because each ${period}’s interest earns interest for the rest of the year.`,
      value: rate,
      step: compounding,
    },
    { ...rateNotHalved(rate, frequency), value: growthAt(rate, frequency).minus(1), step: dividing },
    {
      id: 'one-period',
      name: 'Rate for one period',
      advice: `That is what one ${period} pays. The APY covers all ${frequency} of them.`,
      value: rate.div(frequency),
      step: compounding,
    },
    {
      id: 'one-kept',
      name: 'The 1 not subtracted',
      advice: 'That is the whole growth factor. Take away the dollar you started with.',
      value: annualYield(rate, frequency).plus(1),
    },
    ...frequencySlips(frequency, (other) => annualYield(rate, other), dividing),
  ];
}

/** For going back from an APY, `yearly`, to the nominal rate. */
export function nominalSlips(yearly: Decimal, frequency: number): Slip[] {
  return [
    {
      id: 'apy-as-nominal',
      name: 'APY used as the nominal rate',
      advice:
        'The APY has the compounding in it, so the nominal rate is lower. Undo it with a root, not a division.',
      value: yearly,
      step: 'root',
    },
    {
      id: 'wrong-way',
      name: 'Converted the wrong way',
      advice: 'That compounds the APY a second time. You need to undo the compounding.',
      value: annualYield(yearly, frequency),
      step: 'root',
    },
    { ...rateForOnePeriod(frequency), value: nominalRate(yearly, frequency).div(frequency) },
  ];
}
