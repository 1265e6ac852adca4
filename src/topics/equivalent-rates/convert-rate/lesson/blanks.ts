import { equivalentPeriodicSlips, equivalentRateSlips } from '../equivalent-slips';
import type { Blanks } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { thirdFrequency } from './teaching';

export default {
  'third-periodic': (values) => ({
    slips: equivalentPeriodicSlips({ ...values, to: thirdFrequency(values) }),
    roundings: [],
  }),
  'third-rate': (values) => ({
    slips: equivalentRateSlips({ ...values, to: thirdFrequency(values) }),
    roundings: [],
  }),
} satisfies Blanks<typeof example>;
