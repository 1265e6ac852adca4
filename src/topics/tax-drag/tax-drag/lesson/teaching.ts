import { ONE } from '../../../../engine/basics/decimal';
import { money, percent } from '../../../../kit/example/figure';
import type { Teaching } from '../../../../kit/lesson/teaching';
import { taxedYearlyAt } from '../../shared/taxed-yearly';
import type example from '../definition';
import { bites, endGuess } from './diagrams';

export default {
  notes(values, { results }) {
    const { balance, kept, paid } = taxedYearlyAt(values, ONE);
    const yearly = results['yearly-balance'].value;
    return {
      figures: {
        share: percent(ONE.minus(values.tax)),
        'first-interest': money(kept.plus(paid)),
        'first-tax': money(paid),
        'first-balance': money(balance),
        behind: money(results['untaxed-balance'].value.minus(yearly)),
      },
      flags: {
        drags:
          values.rate.gt(0) &&
          results['lost-growth'].value.gt(0) &&
          results['deferred-balance'].value.gt(yearly),
      },
    };
  },
  variations: {
    'four-times-as-long': ({ years }) => ({ years: years.times(4) }),
  },
  diagrams: { bites },
  guesses: { 'yearly-balance': endGuess },
} satisfies Teaching<typeof example>;
