import { apySlips, nominalSlips } from '../../../../kit/slips/apy-slips';
import type { BlankMarks } from '../../../../kit/lesson/teaching';
import type { Values } from './diagrams';
import { otherFrequency } from './teaching';

export default {
  'other-apy': ({ rate, frequency }) => ({
    slips: apySlips(rate, otherFrequency(frequency), 'periodic-rate', 'factor'),
    roundings: [],
  }),
  'rate-behind': ({ rate }) => ({ slips: nominalSlips(rate, 2), roundings: [] }),
} satisfies BlankMarks<Values>;
