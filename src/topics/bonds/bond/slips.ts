import { type Decimal, ZERO } from '../../../engine/basics/decimal';
import { couponAccount } from '../../../engine/bonds/coupon-account';
import { compoundBalance, SEMIANNUAL } from '../../../engine/growth/growth';
import {
  couponNotHalved,
  FACE_LEFT_OUT,
  ONE_COUPON_A_YEAR,
  simpleInterest,
  wholeYearRate,
} from '../../../kit/slips/mistakes';
import { timeSlips } from '../../../kit/slips/near-slips';
import { carried, savingsRoundings } from '../../../kit/slips/roundings';
import type { Mistake, Slip, SlipsOf } from '../../../kit/slips/slip';
import { formatPercent } from '../../../numbers/format';
import type example from './definition';

/** Learners' progress in this topic has it under the id of any rate that is not halved. */
function wholeCoupon(coupon: Decimal, value: Decimal): Slip {
  const { name, advice } = couponNotHalved(coupon);
  return { ...wholeYearRate(name, advice), value, step: 'coupon' };
}

export const reinvestedAtCouponRate = (coupon: Decimal, reinvest: Decimal): Mistake => ({
  id: 'coupon-rate-reinvested',
  name: 'Reinvested at the coupon rate',
  advice: `That grows the coupons at the bond’s ${formatPercent(coupon)}. Once paid, they earn the account’s ${formatPercent(reinvest)}.`,
});

export default {
  'coupon-payment'({ face, coupon }) {
    const yearly = face.times(coupon);
    return [
      wholeCoupon(coupon, yearly),
      {
        id: 'halved-twice',
        name: 'Halved twice',
        advice: 'That is a quarter of a year’s interest. Semiannual means two payments a year.',
        value: yearly.div(4),
      },
      {
        id: 'biennial',
        name: 'Semiannual taken for every two years',
        advice: 'That is two years’ interest. Semiannual means twice a year.',
        value: yearly.times(2),
      },
    ];
  },
  'cash-total'({ face, coupon, years }, { results }) {
    const yearly = results['coupon-payment'].value.times(SEMIANNUAL);
    const totalAfter = (time: Decimal): Decimal => face.plus(yearly.times(time));
    return [
      wholeCoupon(coupon, totalAfter(years.times(2))),
      { ...ONE_COUPON_A_YEAR, value: totalAfter(years.div(2)) },
      {
        id: 'compounded',
        name: 'Coupons compounded',
        advice:
          'That lets the coupons earn interest. A bond pays them out, so they compound only if you reinvest them.',
        value: compoundBalance(face, coupon, SEMIANNUAL, years),
      },
      { ...FACE_LEFT_OUT, value: yearly.times(years) },
      ...timeSlips(years, SEMIANNUAL, totalAfter),
    ];
  },
  balance({ face, coupon, years, reinvest }, { results }) {
    const each = results['coupon-payment'].value;
    const account = results.balance.value.minus(face);
    const total = (rate: Decimal, time = years): Decimal => face.plus(couponAccount(each, rate, time));
    const step = 'factor';
    return {
      slips: [
        wholeCoupon(coupon, face.plus(account.times(2))),
        { ...reinvestedAtCouponRate(coupon, reinvest), value: total(coupon), step },
        // At one rate for both, the bond does grow as a deposit would.
        !coupon.eq(reinvest) && {
          id: 'face-compounded',
          name: 'Face value compounded',
          advice: 'That puts the face value in the account. Only the coupons go there, one at a time.',
          value: compoundBalance(face, reinvest, SEMIANNUAL, years),
          step,
        },
        {
          id: 'reinvest-not-halved',
          name: 'Account’s rate not halved',
          advice: `That pays the whole ${formatPercent(reinvest)} every half-year. Halve it first.`,
          value: total(reinvest.times(2)),
          step,
        },
        reinvest.gt(0) && {
          ...simpleInterest(),
          name: 'Coupons not reinvested',
          advice: 'That only adds the coupons up. Each one also earns interest from the day it is paid.',
          value: results['cash-total'].value,
          step,
        },
        { ...FACE_LEFT_OUT, value: account },
        { ...ONE_COUPON_A_YEAR, value: total(reinvest, years.div(2)), step, optional: true },
        ...timeSlips(years, SEMIANNUAL, (misread) => total(reinvest, misread), step),
      ],
      roundings: carried(savingsRoundings({ principal: ZERO, rate: reinvest, years }, each), (saved) =>
        saved.plus(face),
      ),
    };
  },
  'reinvestment-gain'({ years, reinvest }, { results }) {
    const each = results['coupon-payment'].value;
    const saved = savingsRoundings({ principal: ZERO, rate: reinvest, years }, each);
    return { roundings: carried(saved, (account) => account.minus(each.times(results.periods.value))) };
  },
} satisfies SlipsOf<typeof example>;
