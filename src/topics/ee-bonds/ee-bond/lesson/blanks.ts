import { EE_UNIT } from '../../../../engine/savings-bonds/ee-bond';
import type { Blanks } from '../../../../kit/lesson/teaching';
import { unitSlips } from '../../../../kit/slips/unit-slips';
import type example from '../definition';
import type teaching from './teaching';

export default {
  'first-value': ({ amount }, { results }) =>
    unitSlips(amount, EE_UNIT, EE_UNIT, results['fixed-rate'].value),
} satisfies Blanks<typeof example, typeof teaching>;
