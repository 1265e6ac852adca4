import { Decimal, ONE, toCents } from '../../../../engine/basics/decimal';
import { growthAt } from '../../../../engine/growth/per-period';
import { periodName } from '../../../../kit/inputs/frequency';
import { factor, money } from '../../../../kit/example/figure';
import { working } from '../../../../kit/example/wording';
import type { Teaching } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { foreverLess, hopBack, stack, threeStarts } from './diagrams';
import { FAR, ordinaryFactor, type Solved, solved } from './plan';

const evenShare = ({ principal, periods }: Solved): Decimal =>
  toCents(principal.div(Decimal.max(periods, 1)));

export default {
  notes(question, outcome) {
    const plan = solved(question, outcome);
    const { principal, payment, periodRate, periods } = plan;
    const ordinary = ordinaryFactor(plan);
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
        plain: question.solve === 'payment' && plan.timing === 'end' && plan.wait.isZero(),
        // Enough interest, on a large enough payment, that a change of timing shows in the cents.
        'interest-shows': payment.times(periodRate).gte(1),
      },
    };
  },
  variations: {
    'twice-as-long': ({ years }) => ({ years: years.times(2) }),
    'as-a-fund': (question, outcome) => ({ solve: 'principal', payment: solved(question, outcome).payment }),
  },
  diagrams: { 'hop-back': hopBack, stack, 'forever-less': foreverLess, 'three-starts': threeStarts },
  guesses: {
    level(question, outcome) {
      const plan = solved(question, outcome);
      return { answer: money(plan.payment), from: evenShare(plan) };
    },
  },
} satisfies Teaching<typeof example>;
