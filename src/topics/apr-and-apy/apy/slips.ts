import { apySlips } from '../../../kit/slips/apy-slips';
import type { SlipsOf } from '../../../kit/slips/slip';
import type example from './definition';

export default {
  apy: ({ rate, frequency }) => apySlips(rate, frequency, 'periodic-rate', 'factor'),
} satisfies SlipsOf<typeof example>;
