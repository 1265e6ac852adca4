import type { Decimal } from '../../../engine/basics/decimal';
import { convertRate } from '../../../engine/growth/convert-rate';
import { equivalentRate } from '../../../engine/growth/equivalent-rate';
import { annualYield, type Frequency } from '../../../engine/growth/growth';
import { frequencyName, periodName } from '../../../kit/inputs/frequency';
import { rateForOnePeriod } from '../../../kit/slips/mistakes';
import type { Slip, SlipsOf } from '../../../kit/slips/slip';
import type example from './definition';
import { growthFormula } from './steps';

const takenForApy = (frequency: Frequency, value: Decimal): Slip | false =>
  frequency !== 1 && {
    id: 'rate-as-apy',
    name: 'Given rate taken for an APY',
    advice: `That takes the given rate for a whole year’s growth. It is compounded ${frequencyName(frequency)}, so work out that growth first.`,
    value,
    step: growthFormula(frequency),
  };

/** The slips on the way to the rate for one new period, each as the rate that it leads to. */
const rootSlips = (rate: Decimal, frequency: Frequency, to: number): (Slip | false)[] => [
  frequency !== to && {
    id: 'rate-divided',
    name: 'Given rate kept',
    advice: `That treats the given rate as if it were compounded ${frequencyName(to)} already. Find one year’s growth first, and then take the root.`,
    value: rate.div(to),
    step: growthFormula(frequency),
  },
  to > 1 && {
    id: 'apy-divided',
    name: 'APY divided',
    advice: `That shares the APY equally among the ${periodName(to)}s. Their growth multiplies, so it takes a root, not a division.`,
    value: annualYield(rate, frequency).div(to),
    step: 'root',
  },
  takenForApy(frequency, equivalentRate(rate, 1, to)),
];

const logarithmSlips = (rate: Decimal, frequency: Frequency): (Slip | false)[] => [
  frequency !== 'continuous' && {
    id: 'rate-kept',
    name: 'Given rate kept',
    advice: 'At the same number, continuous compounding would grow faster. The equivalent rate is lower.',
    value: rate,
  },
  takenForApy(frequency, convertRate(rate, 1, 'continuous')),
  {
    id: 'apy-given',
    name: 'Stopped at the APY',
    advice: 'That is the APY, the equivalent rate compounded once a year. Go on to the logarithm.',
    value: annualYield(rate, frequency),
  },
];

export default {
  'equivalent-rate'({ rate, frequency, to }) {
    if (to === 'continuous') return logarithmSlips(rate, frequency);
    return [
      ...rootSlips(rate, frequency, to).map((slip) => slip && { ...slip, value: slip.value.times(to) }),
      to > 1 && { ...rateForOnePeriod(to), value: equivalentRate(rate, frequency, to) },
    ];
  },
  'periodic-rate'({ rate, frequency, to }) {
    if (to === 'continuous') return [];
    return [
      ...rootSlips(rate, frequency, to),
      to > 1 && {
        id: 'nominal-for-period',
        name: 'Yearly rate given for one period',
        advice: `That is the nominal rate for a whole year. The question asks what one ${periodName(to)} pays.`,
        value: convertRate(rate, frequency, to),
      },
      frequency !== 'continuous' &&
        frequency !== to && {
          id: 'old-period',
          name: 'Rate for the old period',
          advice: `That is the rate for one ${periodName(frequency)}, on the given schedule. The question asks about one ${periodName(to)}.`,
          value: rate.div(frequency),
        },
    ];
  },
} satisfies SlipsOf<typeof example>;
