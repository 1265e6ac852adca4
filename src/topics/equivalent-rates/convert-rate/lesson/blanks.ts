import { equivalentPeriodicSlips, equivalentRateSlips } from '../equivalent-slips';
import type { BlankMarks } from '../../../../kit/lesson/teaching';
import type { Values } from './diagrams';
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
} satisfies BlankMarks<Values>;
