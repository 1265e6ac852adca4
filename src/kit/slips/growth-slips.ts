import { type Decimal, roundHalfUp } from '../../engine/basics/decimal';
import { annualYield, growthFactor, type PartRule, simpleFactor } from '../../engine/growth/growth';
import { growthAt } from '../../engine/growth/per-period';
import { formatNumber } from '../../numbers/format';
import {
  apyAsNominal,
  BALANCE_FOR_INTEREST,
  compoundedYearly,
  exponentAdded,
  INTEREST_FOR_BALANCE,
  percentTwice,
  periodsNotDoubled,
  rateNotHalved,
  simpleInterest,
} from './mistakes';
import type { Slip } from './slip';
import { percent } from '../questions/wording';
import { currency } from '../../numbers/currency';

/** One sum left to grow. */
export interface Growth {
  principal: Decimal;
  rate: Decimal;
  years: Decimal;
  /** Twice a year, unless told. */
  frequency?: number;
  /** A fractional exponent, unless told. */
  part?: PartRule;
}

/** The slips in the growth factor, each as the unrounded balance it leads to. */
export function formulaSlips({ principal, rate, years, frequency: n = 2 }: Growth): Slip[] {
  const grown = (periodRate: Decimal, periods: Decimal): Decimal =>
    principal.times(growthAt(periodRate, periods));
  const [periodRate, periods] = [rate.div(n), years.times(n)];
  const atAnyFrequency = [
    { ...simpleInterest(n), value: principal.times(simpleFactor(rate, years)), step: 'balance' },
    { ...percentTwice(rate), value: grown(periodRate.div(100), periods), step: 'periodic-rate' },
  ];
  if (n === 1) return atAnyFrequency;
  return [
    { ...rateNotHalved(rate, n), value: grown(rate, periods), step: 'periodic-rate' },
    { ...periodsNotDoubled(n), value: grown(periodRate, years), step: 'periods' },
    { ...exponentAdded(n), value: grown(periodRate, years.plus(n)), step: 'periods' },
    { ...compoundedYearly(n), value: grown(rate, years), step: 'periodic-rate' },
    ...atAnyFrequency,
    {
      ...apyAsNominal(
        `That starts from the APY, which has the compounding in it already, and compounds it again. Start from the nominal rate, ${percent(rate)}.`,
      ),
      value: grown(annualYield(rate, n).div(n), periods),
      step: 'periodic-rate',
    },
  ];
}

export function roundedFactorSlip({ principal, rate, years, frequency = 2 }: Growth): Slip {
  const factor = roundHalfUp(growthFactor(rate, frequency, years), 2);
  return {
    id: 'factor-rounded',
    name: `Factor rounded to ${formatNumber(factor, 2, 2)}`,
    advice: `The growth factor is not money, so two places are too few. Keep at least six, and round to the ${currency.cent} at the end.`,
    value: principal.times(factor),
    step: 'balance',
  };
}

export const interestForBalance = (value: Decimal): Slip => ({ ...INTEREST_FOR_BALANCE, value });

export const balanceForInterest = (value: Decimal): Slip => ({ ...BALANCE_FOR_INTEREST, value });
