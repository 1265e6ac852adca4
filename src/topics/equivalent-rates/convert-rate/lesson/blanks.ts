import type { Blanks } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import slips from '../slips';
import type teaching from './teaching';
import { thirdFrequency } from './teaching';

export default {
  'third-periodic': (values) => slips['periodic-rate']({ ...values, to: thirdFrequency(values) }),
  'third-rate': (values) => slips['equivalent-rate']({ ...values, to: thirdFrequency(values) }),
} satisfies Blanks<typeof example, typeof teaching>;
