import { ZERO } from '../../../engine/decimal';
import type { Question } from '../../../examples/definitions/tvm/inputs';
import { count, percent } from '../../../examples/model/figure';
import { formatCount } from '../../../numbers/format';
import { resultOf, type Teaching } from '../../model/teaching';
import { bothSides, keyByKey, OTHER_YEARS, twoClocks } from './diagrams';

export default {
  notes: ({ solve, n, iy, py, cy }, outcome) => ({
    figures: {
      'yearly-rate': percent(solve === 'iy' ? resultOf(outcome, 'answer') : iy),
      'other-periods': count(py.times(OTHER_YEARS)),
    },
    words: {
      'period-unit': solve !== 'n' && n.eq(1) ? 'period' : 'periods',
      periods: formatCount(py, 'period'),
      compoundings: formatCount(cy, 'compounding'),
      'other-years': `${OTHER_YEARS} years`,
    },
    flags: { 'in-step': py.eq(cy) },
  }),
  variations: {
    'other-side': ({ pv, pmt, fv }) => ({ pv: pv.neg(), pmt: pmt.neg(), fv: fv.neg() }),
    'cy-forgotten': ({ py, cy }) => (py.eq(cy) ? undefined : { cy: py }),
    'other-timing': ({ solve, pmt, timing }) =>
      solve !== 'pmt' && pmt.isZero() ? undefined : { timing: timing === 'end' ? 'start' : 'end' },
  },
  diagrams: { 'key-by-key': keyByKey, 'both-sides': bothSides, 'two-clocks': twoClocks },
  guesses: {
    answer: (_, outcome) => ({ answer: outcome.results.answer ?? count(0), from: ZERO }),
  },
} satisfies Teaching<Question>;
