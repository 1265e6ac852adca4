import { ONE, toCents } from '../../../../engine/basics/decimal';
import { compoundBalance, SEMIANNUAL } from '../../../../engine/growth/growth';
import type { Blanks } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { PRICES_SEMIANNUAL } from '../slips';
import { basketPrice } from './diagrams';
import type teaching from './teaching';
import { currency } from '../../../../numbers/currency';

export default {
  'basket-after'(values) {
    const [now, next, after] = [basketPrice(values, 0), basketPrice(values, 1), basketPrice(values, 2)];
    return {
      slips: [
        {
          id: 'simple-inflation',
          name: 'Inflation added up',
          advice: `That adds the same number of ${currency.units} again. The second change is a percent of the new price.`,
          value: next.plus(next).minus(now),
        },
        { ...PRICES_SEMIANNUAL, value: compoundBalance(next, values.inflation, SEMIANNUAL, ONE) },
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
} satisfies Blanks<typeof example, typeof teaching>;
