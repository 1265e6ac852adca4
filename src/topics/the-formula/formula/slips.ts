import { balanceMarks, interestMarks } from '../../../kit/slips/growth-marks';
import { periodCountSlips } from '../../../kit/slips/period-count-slips';
import type { SlipsOf } from '../../../kit/slips/slip';
import type example from './definition';

export default {
  periods: ({ years, frequency }) => periodCountSlips(years, frequency),
  balance: (terms) => balanceMarks(terms),
  interest: (terms) => interestMarks(terms),
} satisfies SlipsOf<typeof example>;
