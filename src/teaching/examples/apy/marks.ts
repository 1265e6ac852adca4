import { apySlips, nominalSlips } from '../../../practice/slips/apy-slips';
import type { BlankMarks } from '../../model/teaching';
import type { Values } from './diagrams';
import { otherFrequency } from './teaching';

export default {
  'other-apy': ({ rate, frequency }) => ({
    slips: apySlips(rate, otherFrequency(frequency), 'periodic-rate', 'factor'),
    roundings: [],
  }),
  'rate-behind': ({ rate }) => ({ slips: nominalSlips(rate, 2), roundings: [] }),
} satisfies BlankMarks<Values>;
