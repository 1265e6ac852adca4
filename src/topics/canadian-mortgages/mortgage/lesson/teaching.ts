import { type Decimal, toCents } from '../../../../engine/basics/decimal';
import { roundPayment } from '../../../../engine/loans/mortgage';
import { paymentAt } from '../../../../engine/growth/per-period';
import { money, percent } from '../../../../kit/example/figure';
import { working } from '../../../../kit/example/wording';
import type { Teaching } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { afterTheTerm, monthlyRate, sixHops, split, thirteenth } from './diagrams';

export default {
  notes(values, outcome) {
    const { principal, rate, years, frequency, schedule, extra, rounding } = values;
    const [canadian, american] = [monthlyRate(values, outcome), rate.div(12)];
    const monthlyPayment = (compounding: number, periodRate: Decimal): Decimal =>
      schedule === 'monthly' && frequency === compounding
        ? outcome.results.payment.value
        : roundPayment(paymentAt(principal, periodRate, years.times(12)), rounding);
    const [toronto, buffalo] = [monthlyPayment(2, canadian), monthlyPayment(12, american)];
    const interest = toCents(principal.times(canadian));
    const isOrdinary = interest.gte(10) && rate.lte(0.25) && years.gte(5);
    return {
      figures: {
        toronto: money(toronto),
        buffalo: money(buffalo),
        'half-rate': percent(rate.div(2)),
        'monthly-rate': percent(canadian),
        'us-rate': percent(american),
        'month-interest': money(interest),
      },
      words: {
        factor: working(rate.div(2).plus(1)),
        i: working(canadian),
        months: working(years.times(12), 6),
      },
      flags: {
        differs: rate.gt(0) && toronto.lt(buffalo),
        'as-toronto': schedule === 'monthly' && frequency === 2 && extra.isZero(),
        charges: interest.gt(0),
        // A loan on which each of the prompts has the effect that it describes.
        plain: isOrdinary && schedule === 'monthly' && extra.isZero(),
      },
    };
  },
  variations: {
    'a-twelfth-more': (_, { results }) => ({ extra: toCents(results.payment.value.div(12)) }),
    'two-points-up': ({ rate }) => ({ 'renewal-rate': rate.plus('0.02') }),
    'five-more-years': ({ years }) => ({ years: years.plus(5) }),
  },
  diagrams: { 'six-hops': sixHops, split, 'after-the-term': afterTheTerm, thirteenth },
} satisfies Teaching<typeof example>;
