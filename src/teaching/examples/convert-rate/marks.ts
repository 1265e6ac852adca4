import { equivalentPeriodicSlips, equivalentRateSlips } from '../../../practice/slips/equivalent-slips';
import type { BlankMarks } from '../../model/teaching';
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
