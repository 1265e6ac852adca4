import { SEMIANNUAL } from '../../../engine/growth/growth';
import { CURRENT_YIELD_GIVEN, HALF_YEAR_YIELD } from '../../../kit/slips/mistakes';
import type { SlipsOf } from '../../../kit/slips/slip';
import type example from './definition';

export default {
  yield: ({ coupon, price }, { results }) => [
    { ...HALF_YEAR_YIELD, value: results.yield.value.div(SEMIANNUAL) },
    // At a price of 100 there is no gap to miss.
    !price.eq(100) && coupon.gt(0) && { ...CURRENT_YIELD_GIVEN, value: results['current-yield'].value },
  ],
} satisfies SlipsOf<typeof example>;
