import type { Decimal } from '../../../../engine/basics/decimal';
import { compoundBalance, periodCount } from '../../../../engine/growth/growth';
import { money } from '../../../../kit/example/figure';
import { working } from '../../../../kit/example/wording';
import type { Teaching } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import type { RowName } from '../rows';
import { climbToE, dailyGuess, finerStairs, waitAndGain } from './diagrams';

const QUARTER_POINT = 0.0025;

export default {
  notes({ principal, rate, years, part }, { results }) {
    const gap = (to: RowName, from: RowName): Decimal => results[to].value.minus(results[from].value);
    const [lead, whole] = [gap('daily', 'semiannual'), gap('daily', 'annual')];
    const share = +gap('semiannual', 'annual') / +whole;
    const gains = rate.gt(0) && years.gte(1) && gap('semiannual', 'annual').gte(0.05);
    const raised = compoundBalance(principal, rate.plus(QUARTER_POINT), 1, years, part);
    return {
      figures: {
        'daily-lead': money(lead),
        'daily-over-annual': money(whole),
        // By the formula, whatever the rule for a part period.
        'by-quarters': money(compoundBalance(principal, rate, 4, years)),
      },
      words: {
        'quarter-base': working(rate.div(4).plus(1)),
        quarters: working(periodCount(years, 4), 4),
      },
      flags: {
        gains,
        'small-lead': rate.gt(0) && lead.gt(0) && lead.times(10).lt(results['semiannual-interest'].value),
        'about-half': gains && share > 0.4 && share < 0.6,
        'raise-wins': raised.gt(results.continuous.value),
      },
    };
  },
  variations: {
    'triple-rate': ({ rate }) => ({ rate: rate.times(3) }),
    'quarter-point-more': ({ rate }) => ({ rate: rate.plus(QUARTER_POINT) }),
  },
  diagrams: { 'finer-stairs': finerStairs, 'wait-and-gain': waitAndGain, 'climb-to-e': climbToE },
  guesses: { 'daily-interest': dailyGuess },
} satisfies Teaching<typeof example>;
