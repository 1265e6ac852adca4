import { toCents } from '../../../../engine/basics/decimal';
import type { Blanks } from '../../../../kit/lesson/teaching';
import { YIELD_NOT_HALVED } from '../../../../kit/slips/mistakes';
import type example from '../definition';
import { priced } from './priced';
import type teaching from './teaching';
import { currency } from '../../../../numbers/currency';

export default {
  'first-carrying'(values, outcome) {
    const { price, halfYield, rate, couponPayment, repaid, periods } = priced(values, outcome);
    const coupon = toCents(couponPayment);
    const grown = toCents(price.times(halfYield.plus(1)));
    return {
      slips: [
        {
          id: 'coupon-kept',
          name: 'Coupon not taken out',
          advice:
            'That is the value just before the coupon. Once paid, the coupon is no longer part of the bond.',
          value: grown,
        },
        {
          id: 'interest-on-face',
          name: 'Interest on the repayment',
          advice: 'That works out the interest on what is repaid. The yield is earned on what you paid.',
          value: toCents(price.plus(repaid.times(halfYield)).minus(coupon)),
        },
        {
          id: 'straight-line',
          name: 'Spread evenly',
          advice:
            'That spreads the premium or discount evenly over the term. Here, add a half-year’s yield and take away the coupon.',
          value: toCents(price.plus(repaid.minus(price).div(periods))),
        },
        {
          ...YIELD_NOT_HALVED,
          advice: 'That adds a whole year’s yield. Only half a year has passed.',
          value: toCents(price.times(rate.plus(1)).minus(coupon)),
        },
      ],
      roundings: [
        {
          value: grown.minus(coupon),
          cause: `starting from figures rounded to the ${currency.cent}`,
        },
      ],
    };
  },
} satisfies Blanks<typeof example, typeof teaching>;
