import { type Decimal, roundHalfUp } from '../../engine/basics/decimal';
import { annualYield, growthFactor, simpleFactor } from '../../engine/growth/growth';
import { growthAt } from '../../engine/growth/per-period';
import { periodName } from '../inputs/frequency';
import { formatNumber } from '../../numbers/format';
import type { Slip } from '../questions/question';
import { percent } from '../questions/wording';

/** One sum left to grow. */
export interface Growth {
  principal: Decimal;
  rate: Decimal;
  years: Decimal;
  /** Twice a year, unless told. */
  frequency?: number;
}

/** The slips in the growth factor, each as the unrounded balance it leads to. */
export function formulaSlips({ principal, rate, years, frequency: n = 2 }: Growth): Slip[] {
  const period = periodName(n);
  const grown = (periodRate: Decimal, periods: Decimal): Decimal =>
    principal.times(growthAt(periodRate, periods));
  const [periodRate, periods] = [rate.div(n), years.times(n)];
  return [
    {
      id: 'rate-not-halved',
      name: n === 2 ? 'Rate not halved' : `Rate not divided by ${n}`,
      advice: `That pays the whole ${percent(rate)} every ${period}. It is a yearly rate, so divide it by ${n} first.`,
      value: grown(rate, periods),
      step: 'periodic-rate',
    },
    {
      id: 'periods-not-doubled',
      name: n === 2 ? 'Periods not doubled' : `Years not multiplied by ${n}`,
      advice: `That uses the number of years as the exponent. The exponent counts ${period}s, and each year has ${n}.`,
      value: grown(periodRate, years),
      step: 'periods',
    },
    {
      id: 'exponent-added',
      name: `Exponent ${n} + t`,
      advice: `That adds ${n} to the years. Every year has ${n} ${period}s, so multiply instead.`,
      value: grown(periodRate, years.plus(n)),
      step: 'periods',
    },
    {
      id: 'compounded-yearly',
      name: 'Compounded yearly',
      advice: `That adds interest once a year. Here it is added every ${period}: divide the rate by ${n}, and multiply the years by ${n}.`,
      value: grown(rate, years),
      step: 'periodic-rate',
    },
    {
      id: 'simple-interest',
      name: 'Simple interest',
      advice: `That figures interest on the starting amount alone. Each ${period}’s interest joins the balance and earns interest too.`,
      value: principal.times(simpleFactor(rate, years)),
      step: 'balance',
    },
    {
      id: 'percent-twice',
      name: 'Rate divided by 100 twice',
      advice: `${percent(rate)} as a decimal is ${rate.toFixed()}. That answer divides it by 100 again, as a calculator’s % key would.`,
      value: grown(periodRate.div(100), periods),
      step: 'periodic-rate',
    },
    {
      id: 'apy-as-nominal',
      name: 'APY used as the nominal rate',
      advice: `That starts from the APY, which has the compounding in it already, and compounds it again. Start from the nominal rate, ${percent(rate)}.`,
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
    advice:
      'The growth factor is not money, so two places are too few. Keep at least six, and round to the cent at the end.',
    value: principal.times(factor),
    step: 'balance',
  };
}

export function interestForBalance(interest: Decimal): Slip {
  return {
    id: 'interest-for-balance',
    name: 'Interest given for the balance',
    advice: 'That is the interest alone. The question asks for the whole amount, with what you started with.',
    value: interest,
  };
}

export function balanceForInterest(balance: Decimal): Slip {
  return {
    id: 'balance-for-interest',
    name: 'Balance given for the interest',
    advice:
      'That is the whole balance. The question asks for the interest, so take away the starting amount.',
    value: balance,
  };
}
