import type { Blanks } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import slips from '../slips';
import type teaching from './teaching';
import { SHORT_DAYS } from './teaching';

export default {
  'short-interest': (values) =>
    slips.interest({ ...values, quoted: 'apy', term: { months: 0, days: SHORT_DAYS } }),
  charge: slips.penalty,
} satisfies Blanks<typeof example, typeof teaching>;
