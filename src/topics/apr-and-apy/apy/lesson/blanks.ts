import type { Blanks } from '../../../../kit/lesson/teaching';
import { apySlips } from '../../../../kit/slips/apy-slips';
import { nominalSlips } from '../../nominal-rate/slips';
import type example from '../definition';
import type teaching from './teaching';
import { otherFrequency } from './teaching';

export default {
  'other-apy': ({ rate, frequency }) => apySlips(rate, otherFrequency(frequency), 'periodic-rate', 'factor'),
  'rate-behind': ({ rate }) => nominalSlips(rate, 2),
} satisfies Blanks<typeof example, typeof teaching>;
