import { ZERO } from '../../../../engine/basics/decimal';
import { annualYield, SEMIANNUAL } from '../../../../engine/growth/growth';
import { money, percent } from '../../../../kit/example/figure';
import { resultOf } from '../../../../kit/example/definition';
import type { Teaching } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { basketPrice, baskets, standingStill, worthGuess } from './diagrams';

export default {
  notes(values, outcome) {
    const { principal, rate, inflation } = values;
    return {
      figures: {
        'basket-now': money(basketPrice(values, 0)),
        'basket-next': money(basketPrice(values, 1)),
        'basket-after': money(basketPrice(values, 2)),
        'estimate-apy': percent(annualYield(rate.minus(inflation), SEMIANNUAL)),
      },
      flags: {
        erodes: inflation.gt(0) && resultOf(outcome, 'real-balance').lt(resultOf(outcome, 'balance')),
        grows: rate.gt(0) && resultOf(outcome, 'balance').gt(principal),
        'loses-ground': resultOf(outcome, 'real-balance').lt(principal),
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
