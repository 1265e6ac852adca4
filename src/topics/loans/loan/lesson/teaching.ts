import { compoundBalance, SEMIANNUAL } from '../../../../engine/growth/growth';
import { money, percent } from '../../../../kit/example/figure';
import type { Teaching } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { charges, debtGuess, owedAfter, paying } from './diagrams';

export default {
  notes(values, { results }) {
    const { principal, rate, years } = values;
    const first = owedAfter(values, 1);
    return {
      figures: {
        'half-rate': percent(rate.div(SEMIANNUAL)),
        'first-charge': money(first.minus(principal)),
        'first-balance': money(first),
        'second-balance': money(owedAfter(values, 2)),
        'annual-balance': money(compoundBalance(principal, rate, 1, years)),
        'monthly-balance': money(compoundBalance(principal, rate, 12, years)),
      },
      flags: {
        charged: first.gt(principal),
        compounds: first.gt(principal) && results['interest-on-interest'].value.gte(1),
      },
    };
  },
  variations: {
    'twice-as-long': ({ years }) => ({ years: years.times(2) }),
    'double-rate': ({ rate }) => ({ rate: rate.times(2) }),
  },
  diagrams: { charges, paying },
  guesses: { balance: debtGuess },
} satisfies Teaching<typeof example>;
