import { ZERO } from '../../../../engine/basics/decimal';
import { annualYield, SEMIANNUAL } from '../../../../engine/growth/growth';
import { money, percent } from '../../../../kit/example/figure';
import type { Teaching } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { basketPrice, baskets, standingStill, worthGuess } from './diagrams';

export default {
  notes(values, { results }) {
    const { principal, rate, inflation } = values;
    return {
      figures: {
        'basket-now': money(basketPrice(values, 0)),
        'basket-next': money(basketPrice(values, 1)),
        'basket-after': money(basketPrice(values, 2)),
        'estimate-apy': percent(annualYield(rate.minus(inflation), SEMIANNUAL)),
      },
      flags: {
        erodes: inflation.gt(0) && results['real-balance'].value.lt(results.balance.value),
        grows: rate.gt(0) && results.balance.value.gt(principal),
        'loses-ground': results['real-balance'].value.lt(principal),
      },
    };
  },
  variations: {
    drawer: () => ({ rate: ZERO }),
    'inflation-wins': ({ rate }) => ({
      inflation: annualYield(rate, SEMIANNUAL).plus('0.02').toDecimalPlaces(2),
    }),
    'both-high': ({ rate, inflation }) => ({ rate: rate.plus('0.2'), inflation: inflation.plus('0.2') }),
  },
  diagrams: { baskets, 'standing-still': standingStill },
  guesses: { 'real-balance': worthGuess },
} satisfies Teaching<typeof example>;
