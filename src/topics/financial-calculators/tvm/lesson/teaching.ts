import { ZERO } from '../../../../engine/basics/decimal';
import type { Values } from '../inputs';
import { count, percent } from '../../../../kit/example/figure';
import { formatCount } from '../../../../numbers/format';
import { type OutcomeOf } from '../../../../kit/example/definition';
import type { Teaching } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { answered } from '../answered';
import { bothSides, keyByKey, OTHER_YEARS, twoClocks } from './diagrams';

const UNKNOWNS: Record<Values['solve'], string> = {
  n: 'the number of periods',
  iy: 'the yearly rate',
  pv: 'the amount now',
  pmt: 'the payment',
  fv: 'the amount at the finish',
};

/** With no interest, neither the compounding nor the timing can change an answer. */
const isFlat = ({ results }: OutcomeOf<typeof example>): boolean => results['period-rate'].value.isZero();

export default {
  notes(values, outcome) {
    const { solve, n, iy, pv, pmt, fv, py, cy } = answered(values, outcome);
    return {
      figures: {
        'yearly-rate': percent(iy),
        'other-periods': count(py.times(OTHER_YEARS)),
      },
      words: {
        unknown: UNKNOWNS[solve],
        'period-unit': solve !== 'n' && n.eq(1) ? 'period' : 'periods',
        periods: formatCount(py, 'period'),
        compoundings: formatCount(cy, 'compounding'),
        'other-years': `${OTHER_YEARS} years`,
      },
      flags: {
        'in-step': py.eq(cy),
        loan: pv.gt(0) && pmt.lt(0) && fv.isZero(),
        savings: pv.lte(0) && pmt.lte(0) && fv.gt(0),
      },
    };
  },
  variations: {
    'other-side': ({ pv, pmt, fv }) => ({ pv: pv.neg(), pmt: pmt.neg(), fv: fv.neg() }),
    'cy-forgotten': ({ py, cy }, outcome) => (py.eq(cy) || isFlat(outcome) ? undefined : { cy: py }),
    'other-timing': ({ solve, pmt, timing }, outcome) =>
      (solve !== 'pmt' && pmt.isZero()) || isFlat(outcome)
        ? undefined
        : { timing: timing === 'end' ? 'start' : 'end' },
  },
  diagrams: { 'key-by-key': keyByKey, 'both-sides': bothSides, 'two-clocks': twoClocks },
  guesses: {
    answer: (_, { results }) => ({ answer: results.answer, from: ZERO }),
  },
} satisfies Teaching<typeof example>;
