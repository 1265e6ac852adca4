import { ONE, toCents } from '../../../../engine/basics/decimal';
import { annualYield, compoundBalance, SEMIANNUAL } from '../../../../engine/growth/growth';
import type { Blanks } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { basketPrice } from './diagrams';

export default {
  'basket-after'(values) {
    const [now, next, after] = [basketPrice(values, 0), basketPrice(values, 1), basketPrice(values, 2)];
    return {
      slips: [
        {
          id: 'simple-inflation',
          name: 'Inflation added up',
          advice:
            'That adds the same number of dollars again. The second change is a percent of the new price.',
          value: next.plus(next).minus(now),
        },
        {
          id: 'prices-semiannual',
          name: 'Inflation compounded semiannually',
          advice: 'Inflation is quoted as the change over a whole year, so do not halve it.',
          value: compoundBalance(next, values.inflation, SEMIANNUAL, ONE),
        },
        {
          id: 'change-for-price',
          name: 'The change given for the price',
          advice: 'That is the change alone. Add it to the price.',
          value: after.minus(next),
        },
      ],
      roundings: [
        { value: toCents(next.times(values.inflation.plus(1))), cause: 'starting from the rounded price' },
      ],
    };
  },
  'real-rate': ({ rate, inflation }) => ({
    slips: [
      {
        id: 'subtracted',
        name: 'Inflation subtracted from the rate',
        advice: 'That is the quick estimate. The exact rule divides.',
        value: rate.minus(inflation),
      },
      {
        id: 'subtracted-from-apy',
        name: 'Inflation subtracted from the APY',
        advice:
          'The APY is the right start, but the gain is spent at the new prices too. Divide instead of subtracting.',
        value: annualYield(rate, SEMIANNUAL).minus(inflation),
      },
      {
        id: 'nominal-for-apy',
        name: 'The stated rate used for the APY',
        advice: 'That divides the stated rate. A year really earns the APY.',
        value: rate.minus(inflation).div(inflation.plus(1)),
      },
    ],
    roundings: [],
  }),
} satisfies Blanks<typeof example>;
