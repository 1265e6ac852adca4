import { compoundBalance, periodCount, SEMIANNUAL } from '../../../../engine/growth/growth';
import { money, percent } from '../../../../kit/example/figure';
import { working } from '../../../../kit/example/wording';
import { formatNumber } from '../../../../numbers/format';
import type { Teaching } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { balanceAfter, endGuess, equalSteps, halfYearBlocks } from './diagrams';

export default {
  notes(values, { results }) {
    const { principal, rate, years } = values;
    const [first, second] = [balanceAfter(values, 1), balanceAfter(values, 2)];
    const extra = second.minus(first).minus(first.minus(principal));
    const annual = compoundBalance(principal, rate, 1, years);
    const monthly = compoundBalance(principal, rate, 12, years);
    return {
      figures: {
        'half-rate': percent(rate.div(SEMIANNUAL)),
        'first-interest': money(first.minus(principal)),
        'first-balance': money(first),
        'second-interest': money(second.minus(first)),
        'second-balance': money(second),
        extra: money(extra),
        'annual-balance': money(annual),
        'monthly-balance': money(monthly),
      },
      words: {
        factor: working(rate.div(SEMIANNUAL).plus(1)),
        'yearly-factor': working(rate.plus(1)),
        periods: working(periodCount(years, SEMIANNUAL), 4),
        years: formatNumber(years, 4),
      },
      flags: {
        earns: first.gt(principal),
        'earns-more': rate.gt(0) && extra.gt(0),
        bends: rate.gt(0) && years.gte(1) && results['interest-on-interest'].value.gt(0),
        'settings-differ': annual.lt(results.balance.value) && monthly.gt(results.balance.value),
      },
    };
  },
  variations: {
    'four-times-as-long': ({ years }) => ({ years: years.times(4) }),
    'double-rate': ({ rate }) => ({ rate: rate.times(2) }),
  },
  diagrams: { 'equal-steps': equalSteps, 'half-year-blocks': halfYearBlocks },
  guesses: { balance: endGuess },
} satisfies Teaching<typeof example>;
