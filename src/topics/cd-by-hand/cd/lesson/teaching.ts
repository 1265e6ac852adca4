import { ONE, roundHalfUp, toCents } from '../../../../engine/basics/decimal';
import { growthFactor, simpleBalance } from '../../../../engine/growth/growth';
import { factor, money } from '../../../../kit/example/figure';
import { working } from '../../../../kit/example/wording';
import { formatNumber } from '../../../../numbers/format';
import type { Teaching } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { interestGuess, sameStretch, threeRoundings } from './diagrams';

export default {
  notes({ principal, rate, years, frequency }, { results }) {
    const [hand, exact] = [results['hand-balance'].value, results['exact-balance'].value];
    const simple = simpleBalance(principal, rate, years);
    const base = rate.div(frequency).plus(1);
    const shortFactor = roundHalfUp(growthFactor(rate, frequency, years), 2);
    const short = toCents(principal.times(shortFactor));
    const [handMiss, shortMiss] = [hand.minus(exact).abs(), short.minus(exact).abs()];
    return {
      figures: {
        base: factor(base),
        'hand-interest': money(hand.minus(principal)),
        'hand-miss': money(handMiss),
        'simple-interest': money(simple.minus(principal)),
        'yearly-interest': money(simpleBalance(principal, rate, ONE).minus(principal)),
        'short-balance': money(short),
        'short-miss': money(shortMiss),
      },
      words: {
        base: working(base, 12),
        'short-factor': formatNumber(shortFactor, 2, 2),
        'exact-side': exact.gt(hand) ? 'more' : 'less',
        'short-side': short.gt(exact) ? 'high' : 'low',
      },
      flags: {
        'beats-simple': rate.gt(0) && results.balance.value.gt(simple) && exact.gt(simple),
        'long-base': base.decimalPlaces() > 6,
        'hand-differs': !handMiss.isZero(),
        'part-period': !results.periods.value.isInteger(),
        'short-misses': shortMiss.gte(0.1) && shortMiss.gt(handMiss.times(10)),
      },
    };
  },
  variations: {
    'double-deposit': ({ principal }) => ({ principal: principal.times(2) }),
    'thousand-deposits': ({ principal }) => ({ principal: principal.times(1000) }),
  },
  diagrams: { 'same-stretch': sameStretch, 'three-roundings': threeRoundings },
  guesses: { interest: interestGuess },
} satisfies Teaching<typeof example>;
