import type { Decimal } from '../../../engine/basics/decimal';
import { annualYield, type Frequency, nominalRate } from '../../../engine/growth/growth';
import { apyAsNominal, rateForOnePeriod } from '../../../kit/slips/mistakes';
import { frequencySlips } from '../../../kit/slips/near-slips';
import type { Slip, SlipsOf } from '../../../kit/slips/slip';
import type example from './definition';

/** In undoing the compounding, of which there is none with one period a year. */
export function nominalSlips(apy: Decimal, n: Frequency): Slip[] {
  if (n === 1) return [];
  const isSmooth = n === 'continuous';
  const [step, how] = isSmooth ? ['logarithm', 'a logarithm'] : ['root', 'a root, not a division'];
  return [
    {
      ...apyAsNominal(
        `The APY has the compounding in it, so the nominal rate is lower. Undo it with ${how}.`,
      ),
      value: apy,
      step,
    },
    {
      id: 'wrong-way',
      name: 'Converted the wrong way',
      advice: 'That compounds the APY a second time. You need to undo the compounding.',
      value: annualYield(apy, n),
      step,
    },
    ...(isSmooth ? [] : [{ ...rateForOnePeriod(n), value: nominalRate(apy, n).div(n) }]),
  ];
}

export default {
  rate: ({ apy, frequency }) => [
    ...nominalSlips(apy, frequency),
    ...frequencySlips(
      frequency,
      (other) => nominalRate(apy, other),
      frequency === 'continuous' ? 'logarithm' : 'root',
    ),
  ],
} satisfies SlipsOf<typeof example>;
