import type { Decimal } from '../../../../engine/basics/decimal';
import { compoundBalance, periodCount, SEMIANNUAL } from '../../../../engine/growth/growth';
import { periodName } from '../../../../kit/inputs/frequency';
import { count, money, percent } from '../../../../kit/example/figure';
import { working } from '../../../../kit/example/wording';
import type { Teaching } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { endGuess, halfConverted, hopsAndLeap, yearCutInTwo } from './diagrams';
import { longRun } from './long-run';

/** The term in the lesson's blanks: 18 months more, so that its answers are not on the page already. */
export const longerTerm = (years: Decimal): Decimal => years.plus(1.5);

export default {
  notes({ principal, rate, years, frequency, part }, { results }) {
    const interest = results.interest.value;
    const cutGain = compoundBalance(principal, rate, SEMIANNUAL, years, part).minus(
      compoundBalance(principal, rate, 1, years, part),
    );
    const longer = longerTerm(years);
    return {
      figures: {
        'half-rate': percent(rate.div(SEMIANNUAL)),
        'cut-gain': money(cutGain),
        'longer-periods': count(periodCount(longer, SEMIANNUAL)),
        'longer-balance': money(compoundBalance(principal, rate, SEMIANNUAL, longer)),
      },
      words: {
        period: periodName(frequency),
        'per-year': `${frequency}`,
        base: working(rate.div(frequency).plus(1)),
        'half-base': working(rate.div(SEMIANNUAL).plus(1)),
        'longer-years': working(longer, 4),
        'in-percent': working(rate.times(100)),
        'as-decimal': working(rate, 12),
        'divided-twice': working(rate.div(100), 14),
      },
      flags: {
        'has-rate': !rate.isZero(),
        'cut-gains': rate.gt(0) && years.gte(1) && cutGain.gt(0),
        // A second term earns about I²/P more than the first, which has to show in cents.
        bends: rate.gt(0) && +years * frequency >= 1 && interest.times(interest).gt(principal.div(10)),
      },
    };
  },
  variations: {
    'twice-as-long': ({ years }) => ({ years: years.times(2) }),
    'periods-as-years'({ rate, years, frequency }) {
      const periods = periodCount(years, frequency);
      const isTypable = (frequency === 2 || frequency === 4) && periods.isInteger();
      return isTypable ? { rate: rate.div(frequency), years: periods, frequency: 1 } : undefined;
    },
  },
  diagrams: {
    'long-run': longRun,
    'hops-and-leap': hopsAndLeap,
    'year-cut-in-two': yearCutInTwo,
    'half-converted': halfConverted,
  },
  guesses: { balance: endGuess },
} satisfies Teaching<typeof example>;
