import { type Decimal, toCents } from '../../../../engine/basics/decimal';
import { compoundBalance, SEMIANNUAL, simpleBalance } from '../../../../engine/growth/growth';
import { interestForBalance } from '../../../../kit/slips/growth-slips';
import type { Blanks } from '../../../../kit/lesson/teaching';
import { resultOf } from '../../../../kit/example/definition';
import type example from '../definition';

export default {
  'coupon-payment': ({ face, coupon }) => ({
    slips: [
      {
        id: 'rate-not-halved',
        name: 'Coupon rate not halved',
        advice: 'That is a whole year’s interest, which two coupons share.',
        value: toCents(face.times(coupon)),
      },
      {
        id: 'halved-twice',
        name: 'Halved twice',
        advice: 'That is three months’ interest. A coupon covers six.',
        value: toCents(face.times(coupon).div(4)),
      },
    ],
    roundings: [],
  }),
  'first-grown'({ coupon, years, reinvest }, outcome) {
    const payment = resultOf(outcome, 'coupon-payment');
    const left = years.minus(0.5);
    const grown = (rate: Decimal, time = left): Decimal => compoundBalance(payment, rate, SEMIANNUAL, time);
    return {
      slips: [
        {
          id: 'whole-term',
          name: 'One half-year too many',
          advice: 'That grows it for the whole term. It does not arrive until the first half-year is over.',
          value: grown(reinvest, years),
        },
        {
          id: 'coupon-rate-reinvested',
          name: 'Reinvested at the coupon rate',
          advice: 'That uses the bond’s rate. Once a coupon is paid, it earns the account’s.',
          value: grown(coupon),
        },
        {
          id: 'rate-not-halved',
          name: 'Rate not halved',
          advice: 'That pays the whole year’s rate every six months. Halve it first.',
          value: grown(reinvest.times(2)),
        },
        {
          id: 'simple-interest',
          name: 'Simple interest',
          advice: 'That is simple interest. In the account, the coupon’s interest earns interest too.',
          value: simpleBalance(payment, reinvest, left),
        },
        interestForBalance(grown(reinvest).minus(payment)),
      ],
      roundings: [],
    };
  },
} satisfies Blanks<typeof example>;
