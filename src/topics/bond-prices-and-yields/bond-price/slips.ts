import { Decimal, toCents } from '../../../engine/basics/decimal';
import { bondPrice } from '../../../engine/bonds/bond-price';
import { SEMIANNUAL } from '../../../engine/growth/growth';
import { priceAt } from '../../../engine/growth/per-period';
import type { ValuesOf } from '../../../kit/example/definition';
import {
  compoundedYearly,
  couponNotHalved,
  FACE_LEFT_OUT,
  ONE_COUPON_A_YEAR,
  YIELD_NOT_HALVED,
} from '../../../kit/slips/mistakes';
import { timeSlips } from '../../../kit/slips/near-slips';
import type { SlipsOf } from '../../../kit/slips/slip';
import { settle } from '../shared/terms';
import type example from './definition';

export default {
  clean(values) {
    const { coupon, yield: rate } = values;
    const cleanIf = (misread: Partial<ValuesOf<typeof example>>): Decimal =>
      bondPrice(settle({ ...values, ...misread }), misread.yield ?? rate).clean;
    const bond = settle(values);
    const { clean, full, halfYield, faceValue, partPeriodGrowth } = bondPrice(bond, rate);
    // Only on a coupon date is the time left a plain count of years, to be misread.
    const onCouponDate = bond.daysGone === 0;
    const years = new Decimal(bond.couponsLeft).div(SEMIANNUAL);
    const priceAfter = (time: Decimal): Decimal =>
      priceAt(bond.couponPayment, halfYield, time.times(SEMIANNUAL));
    return [
      { ...couponNotHalved(coupon), value: cleanIf({ coupon: coupon.times(2) }), step: 'coupon' },
      { ...YIELD_NOT_HALVED, value: cleanIf({ yield: rate.times(2) }), step: 'half-yield' },
      onCouponDate && { ...ONE_COUPON_A_YEAR, value: priceAfter(years.div(2)), step: 'value' },
      onCouponDate && {
        ...compoundedYearly(),
        name: 'Yearly coupons',
        advice:
          'That prices a bond that pays once a year. Halve the coupon and the yield, and count half-years.',
        value: priceAt(coupon.times(100), rate, years),
        step: 'coupon',
      },
      {
        id: 'rates-swapped',
        name: 'Coupon rate and yield swapped',
        advice: 'The coupon rate sets the payments, and the yield discounts them.',
        value: cleanIf({ coupon: rate, yield: coupon }),
        step: 'coupon',
      },
      { ...FACE_LEFT_OUT, value: clean.minus(faceValue.div(partPeriodGrowth)), step: 'value' },
      !onCouponDate && {
        id: 'full-for-clean',
        name: 'Full price given for the clean price',
        advice: 'That is the full price. Take out the accrued interest to get the price that is quoted.',
        value: full,
      },
      ...(onCouponDate ? timeSlips(years, SEMIANNUAL, priceAfter, 'value') : []),
    ];
  },
  'accrued-cost'(values, { results }) {
    const { face, coupon, basis } = values;
    const { shareGone, daysGone, periodDays } = settle(values);
    const couponAt = (rate: Decimal): Decimal => face.times(rate).div(SEMIANNUAL);
    const payment = couponAt(coupon);
    return {
      slips: [
        { ...couponNotHalved(coupon), value: results['accrued-cost'].value.times(2), step: 'coupon' },
        {
          id: 'days-left',
          name: 'Days left used for days gone',
          advice: 'That is your share of the coupon. The seller is owed for the days already gone.',
          value: payment.times(periodDays - daysGone).div(periodDays),
          step: 'share-gone',
        },
        {
          id: 'yield-for-coupon',
          name: 'Yield used for the coupon',
          advice:
            'That uses the yield. Accrued interest is part of a coupon, so it comes from the coupon rate.',
          value: couponAt(values.yield).times(shareGone),
          step: 'coupon',
        },
        {
          id: 'whole-coupon',
          name: 'The whole coupon',
          advice: 'That is the whole coupon. The seller has earned only the share for the days gone.',
          value: payment,
          step: 'accrued',
        },
        basis === 'actual' && {
          id: 'year-of-365',
          name: 'A 365-day year',
          advice: `Treasury notes accrue over the actual half-year, which has ${periodDays} days here.`,
          value: payment.times(2 * daysGone).div(365),
          step: 'share-gone',
        },
        face.gt(100) && {
          id: 'per-100',
          name: 'Left per 100 of face value',
          advice: 'That is the accrued interest on $100 of the note. Scale it up to the amount you buy.',
          value: results.accrued.value,
        },
      ],
      roundings: [
        {
          value: toCents(payment.times(shareGone)),
          cause: 'working in dollars, where the market rounds per 100 first',
        },
      ],
    };
  },
  cost: (_, { results }) => [
    {
      id: 'accrued-left-out',
      name: 'Accrued interest left out',
      advice: 'That is the cost at the clean price. You also pay the seller the accrued interest.',
      value: results['clean-cost'].value,
    },
  ],
} satisfies SlipsOf<typeof example>;
