import { growthAt } from '../../../../engine/growth/per-period';
import { balanceMarks, withSlips } from '../../../../kit/slips/growth-marks';
import type { Blanks } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import type teaching from './teaching';

export default {
  'by-quarters': ({ principal, rate, years }) =>
    withSlips(
      balanceMarks({ principal, rate, years, frequency: 4 }),
      {
        id: 'exponent-only',
        name: 'n changed in the exponent only',
        advice: 'That counts quarters, but still pays half the rate in each. Divide the rate by 4 as well.',
        value: principal.times(growthAt(rate.div(2), years.times(4))),
      },
      {
        id: 'rate-only',
        name: 'n changed in the rate only',
        advice: 'That pays a quarter’s rate, but still counts half-years. Multiply the years by 4 as well.',
        value: principal.times(growthAt(rate.div(4), years.times(2))),
      },
    ),
} satisfies Blanks<typeof example, typeof teaching>;
