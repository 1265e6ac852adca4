import { apySlips } from '../../../kit/slips/apy-slips';
import type { SlipsOf } from '../../../kit/slips/slip';
import type example from './definition';

export default {
  apy: ({ rate, frequency }) =>
    frequency === 'continuous'
      ? apySlips(rate, frequency, 'continuous-factor', 'continuous-factor')
      : apySlips(rate, frequency, 'periodic-rate', 'factor'),
} satisfies SlipsOf<typeof example>;
