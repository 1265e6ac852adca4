import { Decimal, ONE, toCents } from '../../../../engine/basics/decimal';
import { growthAt } from '../../../../engine/growth/per-period';
import { periodName } from '../../../../kit/inputs/frequency';
import { factor, money } from '../../../../kit/example/figure';
import { working } from '../../../../kit/example/wording';
import type { Teaching } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { type Solved, solved } from '../solved';
import { FAR, foreverLess, hopBack, stack, threeStarts } from './diagrams';

const evenShare = ({ principal, periods }: Solved): Decimal =>
  toCents(principal.div(Decimal.max(periods, 1)));

export default {
  notes(values, outcome) {
    const plan = solved(values, outcome);
    const { principal, payment, periodRate, periods, ordinary } = plan;
    return {
      figures: {
        loan: money(principal),
        level: money(payment),
        share: money(evenShare(plan)),
        'far-worth': money(toCents(payment.div(growthAt(periodRate, FAR)))),
        factor: factor(ordinary),
        'ordinary-payment': money(toCents(principal.div(ordinary))),
        forever: periodRate.gt(0) ? money(toCents(ONE.div(periodRate))) : undefined,
      },
      words: {
        period: periodName(plan.perYear),
        i: working(periodRate),
        base: working(periodRate.plus(1)),
        periods: working(periods, 6),
      },
      flags: {
        'part-period': !periods.isInteger(),
        flat: periodRate.isZero(),
        plain: values.solve === 'payment' && plan.timing === 'end' && plan.wait.isZero(),
        // Enough interest, on a large enough payment, that a change of timing shows in the cents.
        'interest-shows': payment.times(periodRate).gte(1),
      },
    };
  },
  variations: {
    'twice-as-long': ({ years }) => ({ years: years.times(2) }),
    'as-a-fund': (values, outcome) => ({ solve: 'principal', payment: solved(values, outcome).payment }),
  },
  diagrams: { 'hop-back': hopBack, stack, 'forever-less': foreverLess, 'three-starts': threeStarts },
  guesses: {
    level(values, outcome) {
      const plan = solved(values, outcome);
      return { answer: money(plan.payment), from: evenShare(plan) };
    },
  },
} satisfies Teaching<typeof example>;
