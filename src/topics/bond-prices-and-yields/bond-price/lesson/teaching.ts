import { couponPayment } from '../../../../engine/bonds/coupon-account';
import { couponDate } from '../../../../engine/bonds/bond';
import { ZERO } from '../../../../engine/basics/decimal';
import { money } from '../../../../kit/example/figure';
import { formatDate } from '../../../../numbers/format-date';
import type { Teaching } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { averageWait, sawtooth, settled, twoMoves } from './diagrams';

export default {
  notes(values, outcome) {
    const { nextCoupon, daysGone, periodDays } = settled(values, outcome).bond;
    return {
      figures: { 'coupon-cost': money(couponPayment(values.face, values.coupon)) },
      flags: { 'has-coupons': values.coupon.gt(0) },
      words: {
        'next-coupon': formatDate(nextCoupon),
        'days-gone': String(daysGone),
        'period-days': String(periodDays),
      },
    };
  },
  variations: {
    longer: ({ maturity }) => ({ maturity: couponDate(maturity, -40) }),
    'other-rule': ({ convention }) => ({ convention: convention === 'street' ? 'treasury' : 'street' }),
  },
  diagrams: { 'two-moves': twoMoves, sawtooth, 'average-wait': averageWait },
  guesses: { fall: (_, { results }) => ({ answer: results.fall, from: ZERO }) },
} satisfies Teaching<typeof example>;
