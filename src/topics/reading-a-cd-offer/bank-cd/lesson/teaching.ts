import { toCents, ZERO } from '../../../../engine/basics/decimal';
import { rationalPower } from '../../../../engine/basics/power';
import { money } from '../../../../kit/example/figure';
import { working } from '../../../../kit/example/wording';
import type { Teaching } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { calendar, cdOf, leaving } from './diagrams';

/** The term of the special offer in the lesson's first blank. */
export const SHORT_DAYS = 100;

export default {
  notes(values, outcome) {
    const { principal, rate } = values;
    const cd = cdOf(values, outcome);
    const growth = rationalPower(rate.plus(1), SHORT_DAYS, 365);
    const short = toCents(principal.times(growth));
    return {
      figures: {
        'short-balance': money(short),
        'short-interest': money(short.minus(principal)),
        charge: money(cd.penalty),
      },
      words: {
        base: working(rate.plus(1)),
        growth: working(growth, 8),
        nominal: `${working(cd.nominal.times(100), 6)}%`,
      },
      flags: { charged: cd.penalty.gt(0) },
    };
  },
  variations: {
    'next-day': (values, outcome) => {
      const cd = cdOf(values, outcome);
      return cd.days > 1 && cd.cashOn(1).lt(values.principal) && values.rate.gt(0)
        ? { held: { months: 0, days: 1 } }
        : undefined;
    },
    'last-day': (values, outcome) => {
      const { days, penalty } = cdOf(values, outcome);
      return penalty.gt(0) ? { held: { months: 0, days: days - 1 } } : undefined;
    },
    'other-quote': ({ quoted }) => ({ quoted: quoted === 'apy' ? 'rate' : 'apy' }),
  },
  diagrams: { calendar, leaving },
  guesses: { interest: (_, { results }) => ({ answer: results.interest, from: ZERO }) },
} satisfies Teaching<typeof example>;
