import type { Decimal } from '../../../engine/basics/decimal';
import { equivalentRate } from '../../../engine/growth/equivalent-rate';
import { annualYield, type Frequency } from '../../../engine/growth/growth';
import { frequencyName, periodName } from '../../../kit/inputs/frequency';
import type { Slip } from '../../../kit/slips/slip';

/** A nominal rate, and the periods a year that it is to be restated in. */
export interface Conversion {
  rate: Decimal;
  frequency: Frequency;
  to: number;
}

/** The slips on the way to the rate for one new period, each as the rate it leads to. */
function rootSlips({ rate, frequency, to }: Conversion): Slip[] {
  return [
    {
      id: 'rate-divided',
      name: 'Given rate kept',
      advice: `That treats the given rate as if it were compounded ${frequencyName(to)} already. Find one year’s growth first, and then take the root.`,
      value: rate.div(to),
      step: 'growth',
    },
    {
      id: 'apy-divided',
      name: 'APY divided',
      advice: `That shares the APY equally among the ${periodName(to)}s. Their growth multiplies, so it takes a root, not a division.`,
      value: annualYield(rate, frequency).div(to),
      step: 'root',
    },
    {
      id: 'rate-as-apy',
      name: 'Given rate taken for an APY',
      advice: `That takes the given rate for a whole year’s growth. It is compounded ${frequencyName(frequency)}, so work out that growth first.`,
      value: equivalentRate(rate, 1, to),
      step: 'growth',
    },
  ];
}

/** For a question that asks for the rate for one new period. */
export function equivalentPeriodicSlips(conversion: Conversion): Slip[] {
  const { rate, frequency, to } = conversion;
  const period = periodName(to);
  const slips: Slip[] = [
    ...rootSlips(conversion),
    {
      id: 'nominal-for-period',
      name: 'Yearly rate given for one period',
      advice: `That is the nominal rate for a whole year. The question asks what one ${period} pays.`,
      value: equivalentRate(rate, frequency, to).times(to),
    },
  ];
  if (frequency === 'continuous') return slips;
  const old = {
    id: 'old-period',
    name: 'Rate for the old period',
    advice: `That is the rate for one ${periodName(frequency)}, on the given schedule. The question asks about one ${period}.`,
    value: rate.div(frequency),
  };
  return [...slips, old];
}

/** For a question that asks for the new nominal rate. */
export function equivalentRateSlips(conversion: Conversion): Slip[] {
  const { rate, frequency, to } = conversion;
  return [
    ...rootSlips(conversion).map((slip) => ({ ...slip, value: slip.value.times(to) })),
    {
      id: 'one-period',
      name: 'Rate for one period',
      advice: `That is the rate for one ${periodName(to)}. A nominal rate is quoted by the year, so multiply by ${to}.`,
      value: equivalentRate(rate, frequency, to),
    },
  ];
}
