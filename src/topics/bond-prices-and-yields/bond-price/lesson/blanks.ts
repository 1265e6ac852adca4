import { couponPayment } from '../../../../engine/bonds/coupon-account';
import { type Decimal, toCents } from '../../../../engine/basics/decimal';
import type { Blanks } from '../../../../kit/lesson/teaching';
import { resultOf } from '../../../../kit/example/definition';
import type example from '../definition';
import { settled } from './diagrams';

export default {
  'accrued-cost'(values, outcome) {
    const { face, coupon } = values;
    const { shareGone, shareLeft } = settled(values, outcome).bond;
    const earned = (rate: Decimal, share: Decimal): Decimal => toCents(face.times(rate).div(2).times(share));
    return {
      slips: [
        {
          id: 'rate-not-halved',
          name: 'Coupon rate not halved',
          advice:
            'That takes the share of a whole year’s interest. The days are a share of one coupon, which is half of it.',
          value: earned(coupon.times(2), shareGone),
        },
        {
          id: 'days-left',
          name: 'Days left counted',
          advice: 'That is your share, for the days still to come. The seller is paid for the days gone.',
          value: earned(coupon, shareLeft),
        },
        {
          id: 'yield-for-coupon',
          name: 'Yield used for the coupon',
          advice:
            'That uses the yield. Accrued interest is part of a coupon, so it comes from the coupon rate.',
          value: earned(values.yield, shareGone),
        },
        {
          id: 'whole-coupon',
          name: 'The whole coupon',
          advice: 'That is the whole coupon. The seller has earned only the share for the days gone.',
          value: couponPayment(face, coupon),
        },
        {
          id: 'per-100',
          name: 'Left per 100',
          advice: 'That is for 100 of face value. Scale it up to your purchase.',
          value: toCents(resultOf(outcome, 'accrued')),
        },
      ],
      roundings: [
        {
          value: earned(coupon, shareGone),
          cause: 'working in dollars, where the market rounds per 100 first',
        },
      ],
    };
  },
} satisfies Blanks<typeof example>;
