import { annuityFactor } from '../../../engine/time-value/annuity';
import { type Decimal, ONE } from '../../../engine/basics/decimal';
import { growthAt, priceAt } from '../../../engine/growth/per-period';
import type { Slip } from '../../../kit/slips/slip';

export interface Annuity {
  rate: Decimal;
  years: Decimal;
  periodRate: Decimal;
  periods: Decimal;
}

/** The slips on the way to an ordinary annuity's factor, each as the factor that it leads to. */
export function annuityFactorSlips({ rate, years, periodRate, periods }: Annuity): Slip[] {
  return [
    {
      id: 'rate-not-halved',
      name: 'Yearly rate used for one period',
      advice: 'That charges the whole year’s rate in every period. The factor needs the rate for one period.',
      value: priceAt(ONE, rate, periods, 0),
      step: 'period-rate',
    },
    {
      id: 'periods-not-doubled',
      name: 'Years for payments',
      advice: 'That counts the years. N is the number of payments.',
      value: priceAt(ONE, periodRate, years, 0),
      step: 'periods',
    },
    {
      id: 'grown-not-shrunk',
      name: 'Payments grown instead of shrunk',
      advice: 'That grows the payments to the end, as for savings. Take them back to today: the power is −N.',
      value: annuityFactor(periodRate, periods, growthAt(periodRate, periods)),
    },
    {
      id: 'no-interest',
      name: 'Interest left out',
      advice: 'That counts every payment in full. A later payment is worth a different amount today.',
      value: periods,
    },
  ];
}
