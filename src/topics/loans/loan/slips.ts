import { balanceMarks, interestMarks } from '../../../kit/slips/growth-marks';
import type { SlipsOf } from '../../../kit/slips/slip';
import type example from './definition';

export default {
  balance: (terms) => balanceMarks(terms),
  interest: (terms) => interestMarks(terms),
} satisfies SlipsOf<typeof example>;
