import { toCents, ZERO } from '../../../../engine/basics/decimal';
import type { Scenario } from '../inputs';
import type { OutcomeOf } from '../../../../kit/example/definition';
import { money } from '../../../../kit/example/figure';
import { working } from '../../../../kit/example/wording';
import type { Teaching } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { depositStrips, doublings, thereAndBack } from './diagrams';
import { aimOf } from './goal';

/** A reader who has a goal has met it already, so there is nothing more to find. */
const solvingFor =
  (solve: Scenario['solve']) =>
  (values: Scenario, outcome: OutcomeOf<typeof example>): Partial<Scenario> | undefined =>
    values.solve === 'balance'
      ? { solve, given: 'balance', balance: aimOf(values, outcome).goal }
      : undefined;

export default {
  notes(values, outcome) {
    const { plan, end, goal, gap, needed, each } = aimOf(values, outcome);
    const several = end.depositCount.gte(2);
    const inDrawer = several ? toCents(gap.div(end.depositCount)) : ZERO;
    return {
      figures: {
        goal: money(goal),
        needed: money(needed),
        'in-drawer': money(inDrawer),
        each: money(each),
        'from-each': money(toCents(each.times(end.depositFactor))),
        sinking: several ? money(toCents(goal.div(end.depositFactor))) : undefined,
      },
      words: { growth: working(end.growth, 6), series: working(end.depositFactor, 6) },
      flags: {
        several,
        flat: plan.rate.isZero(),
        earns: several && plan.rate.gt(0) && (values.solve !== 'balance' || inDrawer.gt(needed)),
        'falls-short': values.solve === 'balance' && needed.gt(0),
      },
    };
  },
  variations: {
    'late-start'(values, outcome) {
      const { plan, end, each } = aimOf(values, outcome);
      // The prompt says that the two differ, so there must be interest enough to show.
      if (end.depositCount.lt(4) || each.times(end.depositFactor.minus(end.depositCount)).lt(1))
        return undefined;
      return {
        solve: 'balance',
        principal: ZERO,
        rate: plan.rate,
        years: plan.years.div(2),
        deposit: each.times(2),
      };
    },
    'find-time': solvingFor('years'),
    'find-rate': solvingFor('rate'),
  },
  diagrams: { 'deposit-strips': depositStrips, 'there-and-back': thereAndBack, doublings },
  guesses: { needed: (values, outcome) => ({ answer: money(aimOf(values, outcome).needed), from: ZERO }) },
} satisfies Teaching<typeof example>;
