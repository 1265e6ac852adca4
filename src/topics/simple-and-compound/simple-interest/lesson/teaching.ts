import { Decimal, ONE } from '../../../../engine/basics/decimal';
import { compoundBalance, periodCount, SEMIANNUAL } from '../../../../engine/growth/growth';
import { money, percent } from '../../../../kit/example/figure';
import { working } from '../../../../kit/example/wording';
import { formatNumber } from '../../../../numbers/format';
import { resultOf } from '../../../../kit/example/definition';
import type { Teaching } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { endGuess, equalSteps, halfYearBlocks } from './diagrams';

const HALF_YEAR = new Decimal(0.5);

export default {
  notes({ principal, rate, years }, outcome) {
    const first = compoundBalance(principal, rate, SEMIANNUAL, HALF_YEAR);
    const second = compoundBalance(principal, rate, SEMIANNUAL, ONE);
    const extra = second.minus(first).minus(first.minus(principal));
    const [annual, monthly] = [1, 12].map((frequency) =>
      compoundBalance(principal, rate, frequency, years),
    ) as [Decimal, Decimal];
    const [balance, gap] = [resultOf(outcome, 'balance'), resultOf(outcome, 'interest-on-interest')];
    const periods = periodCount(years, SEMIANNUAL);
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
        periods: working(periods, 4),
        years: formatNumber(years, 4),
      },
      flags: {
        earns: first.gt(principal),
        'earns-more': rate.gt(0) && extra.gt(0),
        bends: rate.gt(0) && years.gte(1) && gap.gt(0),
        'settings-differ': annual.lt(balance) && monthly.gt(balance),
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
