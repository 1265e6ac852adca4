import { toCents } from '../../../../engine/basics/decimal';
import { discountingSlips } from '../discounting-slips';
import type { Blanks } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { priced } from './diagrams';

export default {
  'repaid-value'(question, outcome) {
    const { repaid, rate, years, base, periods } = priced(question, outcome);
    return {
      slips: [
        {
          id: 'coupon-rate-discounts',
          name: 'Discounted at the coupon rate',
          advice:
            'That discounts at the coupon rate, which only sets the size of the coupons. Use the yield.',
          value: toCents(repaid.div(question.coupon.div(2).plus(1).pow(periods))),
        },
        ...discountingSlips(repaid, rate, years),
      ],
      roundings: [
        {
          value: toCents(repaid.div(base.pow(periods).toSignificantDigits(7))),
          cause: 'rounding the power before dividing by it',
        },
      ],
    };
  },
  'first-carrying'(question, outcome) {
    const { price, base, rate, couponPayment, repaid, periods } = priced(question, outcome);
    const coupon = toCents(couponPayment);
    return {
      slips: [
        {
          id: 'coupon-kept',
          name: 'Coupon not taken out',
          advice:
            'That is the value just before the coupon. Once paid, the coupon is no longer part of the bond.',
          value: toCents(price.times(base)),
        },
        {
          id: 'interest-on-face',
          name: 'Interest on the repayment',
          advice: 'That works out the interest on what is repaid. The yield is earned on what you paid.',
          value: toCents(price.plus(repaid.times(rate).div(2)).minus(coupon)),
        },
        {
          id: 'straight-line',
          name: 'Spread evenly',
          advice:
            'That spreads the premium or discount evenly over the term. Here, add a half-year’s yield and take away the coupon.',
          value: toCents(price.plus(repaid.minus(price).div(periods))),
        },
        {
          id: 'rate-not-halved',
          name: 'Yield not halved',
          advice: 'That adds a whole year’s yield. Only half a year has passed.',
          value: toCents(price.times(rate.plus(1)).minus(coupon)),
        },
      ],
      roundings: [
        {
          value: toCents(price.times(base)).minus(coupon),
          cause: 'starting from figures rounded to the cent',
        },
      ],
    };
  },
} satisfies Blanks<typeof example>;
