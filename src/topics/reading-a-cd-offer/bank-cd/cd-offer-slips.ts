import type { Decimal } from '../../../engine/basics/decimal';
import { rationalPower } from '../../../engine/basics/power';
import type { Slip } from '../../../kit/slips/slip';

/** The slips in finding the interest that an APY pays over some days. */
export function daysInterestSlips(principal: Decimal, apy: Decimal, days: number): Slip[] {
  const grown = (year: number): Decimal => principal.times(rationalPower(apy.plus(1), days, year));
  return [
    {
      id: 'full-year',
      name: 'A full year’s interest',
      advice: 'That is a whole year’s interest. The APY is for 365 days, whatever the term.',
      value: principal.times(apy),
    },
    {
      id: 'apy-prorated',
      name: 'APY shared out evenly',
      advice:
        'That is simple interest at the APY. An APY has compounding in it, so the share of a year is a power.',
      value: principal.times(apy).times(days).div(365),
      optional: true,
    },
    {
      id: 'year-of-360',
      name: 'A year of 360 days',
      advice: 'That counts 360 days to the year. An APY counts 365.',
      value: grown(360).minus(principal),
      optional: true,
    },
    {
      id: 'balance-for-interest',
      name: 'Balance given for interest',
      advice: 'That is the whole balance. Take away the deposit to leave the interest.',
      value: grown(365),
    },
  ];
}

/** The slips in a penalty of `years` of simple interest. `rest` carries each on to the answer. */
export function penaltySlips(
  principal: Decimal,
  rate: Decimal,
  years: Decimal,
  rest = (penalty: Decimal): Decimal => penalty,
): Slip[] {
  return [
    {
      id: 'year-forfeited',
      name: 'A full year forfeited',
      advice: 'That gives up a whole year’s interest. Multiply by the share of a year that is forfeited.',
      value: rest(principal.times(rate)),
    },
    {
      id: 'rate-halved',
      name: 'Rate halved in the penalty',
      advice:
        'That halves the rate. The penalty is simple interest, with the yearly rate and the time in years.',
      value: rest(principal.times(rate).times(years).div(2)),
    },
  ];
}
