import type { Decimal } from '../../../engine/basics/decimal';
import { annualYield, growthFactor, SEMIANNUAL } from '../../../engine/growth/growth';
import { priceFactor } from '../../../engine/growth/inflation';
import { formatPercent } from '../../../numbers/format';
import { growthMarks, withSlips } from '../../../kit/slips/growth-marks';
import { frequencySlips, timeSlips } from '../../../kit/slips/near-slips';
import { byHand } from '../../../kit/slips/roundings';
import type { Mistake, SlipsOf } from '../../../kit/slips/slip';
import type example from './definition';

const inflationLeftOut = (inflation: Decimal): Mistake => ({
  id: 'no-inflation',
  name: 'Inflation left out',
  advice: `That is the number on the statement. Prices will have ${inflation.lt(0) ? 'fallen, so it buys more' : 'risen too, so it buys less'} than it seems to.`,
});

export const PRICES_SEMIANNUAL: Mistake = {
  id: 'prices-semiannual',
  name: 'Inflation compounded semiannually',
  advice: 'Inflation is measured from one year to the next, so it compounds once a year.',
};

export default {
  'real-balance'(terms, { results }) {
    const { principal, rate, inflation, years } = terms;
    const [balance, prices] = [results.balance.value, priceFactor(inflation, years)];
    const growthBy = (time: Decimal): Decimal => growthFactor(rate, SEMIANNUAL, time);
    const realBy = (time: Decimal): Decimal =>
      principal.times(growthBy(time)).div(priceFactor(inflation, time));
    const { slips, roundings } = growthMarks(terms, 'balance', (grown) => grown.div(prices));
    return {
      slips: [
        ...slips,
        { ...inflationLeftOut(inflation), value: balance, step: 'real-balance' },
        {
          id: 'subtracted',
          name: 'The quick estimate',
          advice:
            'That subtracts inflation from the rate, which is only close. Grow the balance and the prices separately, then divide.',
          value: results['approximate-balance'].value,
        },
        {
          ...PRICES_SEMIANNUAL,
          value: balance.div(growthFactor(inflation, SEMIANNUAL, years)),
          step: 'prices',
        },
        inflation.gt(0) && {
          id: 'shrunk',
          name: 'Multiplied by 1 − inflation',
          advice: `Prices rising ${formatPercent(inflation)} is not quite the same as money shrinking ${formatPercent(inflation)}. Divide by the growth in prices.`,
          value: balance.times(priceFactor(inflation.neg(), years)),
        },
        ...timeSlips(years, 1, realBy, 'balance'),
      ],
      roundings: [
        ...roundings,
        byHand([growthBy(years), prices], (growth, cost) => principal.times(growth).div(cost)),
        byHand([prices], (cost) => balance.div(cost)),
      ],
    };
  },
  'real-rate'({ rate, inflation }, { results }) {
    const real = (yearly: Decimal): Decimal => yearly.minus(inflation).div(inflation.plus(1));
    return [
      {
        id: 'subtracted',
        name: 'Inflation subtracted from the rate',
        advice: `That is the quick estimate. The exact rate divides one year’s growth by one year’s ${inflation.lt(0) ? 'change' : 'rise'} in prices.`,
        value: results['approximate-rate'].value,
      },
      {
        id: 'subtracted-from-apy',
        name: 'Inflation subtracted from the APY',
        advice: `The APY is the right start, but the interest ${inflation.lt(0) ? 'gains' : 'loses'} value too. Divide instead of subtracting.`,
        value: results.apy.value.minus(inflation),
      },
      {
        id: 'nominal-for-apy',
        name: 'Nominal rate used for the APY',
        advice: `With two compoundings, a year adds a little more than ${formatPercent(rate)}. Find the APY first.`,
        value: real(rate),
      },
      { ...inflationLeftOut(inflation), value: results.apy.value },
      ...frequencySlips(SEMIANNUAL, (other) => real(annualYield(rate, other))),
    ];
  },
  'approximate-balance': ({ principal, rate, inflation, years }, { results }) =>
    withSlips(
      growthMarks({ principal, rate: rate.minus(inflation), years }, 'estimate'),
      { ...inflationLeftOut(inflation), value: results.balance.value },
      {
        id: 'exact-method',
        name: 'The exact method used',
        advice: 'That is the better figure, but the question asks what the quick method gives.',
        value: results['real-balance'].value,
      },
    ),
} satisfies SlipsOf<typeof example>;
