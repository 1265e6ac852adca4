import { apySlips, nominalSlips } from '../../../../kit/slips/apy-slips';
import type { Blanks } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { otherFrequency } from './teaching';

export default {
  'other-apy': ({ rate, frequency }) => ({
    slips: apySlips(rate, otherFrequency(frequency), 'periodic-rate', 'factor'),
    roundings: [],
  }),
  'rate-behind': ({ rate }) => ({ slips: nominalSlips(rate, 2), roundings: [] }),
} satisfies Blanks<typeof example>;
