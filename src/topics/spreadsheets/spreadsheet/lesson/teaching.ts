import { toCents, ZERO } from '../../../../engine/basics/decimal';
import { money, percent } from '../../../../kit/example/figure';
import { formatAmount, formatPercent } from '../../../../numbers/format';
import type { Teaching } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { depositSigns, fourArguments, fvOf, signRule, someDeposit } from './diagrams';

export default {
  notes(values, { results }) {
    const { principal, rate, years, frequency } = values;
    const grown = fvOf(values)(ZERO, principal.neg()).future;
    const deposits = someDeposit(values).times(results.periods.value);
    return {
      figures: {
        grown: money(grown),
        owed: money(grown.neg()),
        earned: money(grown.minus(principal)),
        'rate-hundredfold': percent(rate.times(100)),
        'flat-balance': money(toCents(principal.plus(deposits))),
      },
      words: {
        'first-try': `=FV(${rate.toFixed()}/${frequency}, ${years.toDecimalPlaces(6).toFixed()}*${frequency}, 0, ${principal.toFixed()})`,
        rate: formatPercent(rate, 10),
        'rate-decimal': rate.toFixed(),
        'rate-bare': rate.times(100).toFixed(),
        'rate-hundredth': formatPercent(rate.div(100), 12),
        deposit: formatAmount(someDeposit(values)),
      },
      flags: { earns: grown.gt(principal), 'has-rate': !rate.isZero() },
    };
  },
  variations: {
    monthly: ({ principal, frequency, deposit, rate, years }) =>
      frequency === 12 || !deposit.isZero() || principal.times(rate).times(years).isZero()
        ? undefined
        : { frequency: 12 },
    deposit: ({ deposit, principal }, { results }) =>
      principal.isZero() || results.periods.value.lt(1) ? undefined : { deposit: deposit.plus(100) },
  },
  diagrams: { 'four-arguments': fourArguments, 'sign-rule': signRule, 'deposit-signs': depositSigns },
} satisfies Teaching<typeof example>;
