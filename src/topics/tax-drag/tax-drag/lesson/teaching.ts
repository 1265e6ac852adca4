import { ONE } from '../../../../engine/basics/decimal';
import { money, percent } from '../../../../kit/example/figure';
import { resultOf } from '../../../../kit/example/definition';
import type { Teaching } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { bites, endGuess, keptAndPaid } from './diagrams';

export default {
  notes(values, outcome) {
    const [kept, paid] = keptAndPaid(values, ONE);
    const [yearly, lost] = [resultOf(outcome, 'yearly-balance'), resultOf(outcome, 'lost-growth')];
    return {
      figures: {
        share: percent(ONE.minus(values.tax)),
        'first-interest': money(kept.plus(paid)),
        'first-tax': money(paid),
        'first-balance': money(kept.plus(values.principal)),
        behind: money(resultOf(outcome, 'untaxed-balance').minus(yearly)),
      },
      flags: { drags: values.rate.gt(0) && lost.gt(0) && resultOf(outcome, 'deferred-balance').gt(yearly) },
    };
  },
  variations: {
    'four-times-as-long': ({ years }) => ({ years: years.times(4) }),
  },
  diagrams: { bites },
  guesses: { 'yearly-balance': endGuess },
} satisfies Teaching<typeof example>;
