import { UNIT } from '../../../../engine/savings-bonds/i-bond';
import type { Blanks } from '../../../../kit/lesson/teaching';
import { unitSlips } from '../../../../kit/slips/unit-slips';
import type example from '../definition';
import { compositeSlips } from '../slips';
import { firstYear } from './bond';
import type teaching from './teaching';

export default {
  'second-rate': (values, outcome) =>
    compositeSlips(outcome.results['fixed-rate'].value, firstYear(values, outcome).second.inflation),
  'year-value'(values, outcome) {
    const { startValue, rate } = firstYear(values, outcome).second;
    return unitSlips(values.amount, UNIT, startValue, rate);
  },
} satisfies Blanks<typeof example, typeof teaching>;
