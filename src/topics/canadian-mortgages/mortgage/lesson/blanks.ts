import type { Decimal } from '../../../../engine/basics/decimal';
import { byHand } from '../../../../kit/slips/roundings';
import { rateSlips } from '../../../../kit/slips/mortgage-slips';
import type { Blanks } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { monthlyRate } from './diagrams';

export default {
  'monthly-rate': ({ rate }) => ({ slips: rateSlips(rate, (slipped) => slipped), roundings: [] }),
  'month-interest'(values, outcome) {
    const interestAt = (monthly: Decimal): Decimal => values.principal.times(monthly);
    return {
      slips: rateSlips(values.rate, interestAt),
      roundings: [byHand([monthlyRate(values, outcome)], interestAt)],
    };
  },
} satisfies Blanks<typeof example>;
