import { type Decimal, ONE, toCents, ZERO } from '../../../engine/basics/decimal';
import { bondValue, wholeBond } from '../../../engine/bonds/bond-value';
import { annualYield, growthFactor, SEMIANNUAL } from '../../../engine/growth/growth';
import { annuityFactor } from '../../../engine/time-value/annuity';
import { presentSeries } from '../../../engine/time-value/time-value';
import {
  compoundedYearly,
  couponNotHalved,
  CURRENT_YIELD_GIVEN,
  GAIN_SHARED_EVENLY,
  HALF_YEAR_YIELD,
  ONE_COUPON_A_YEAR,
  YIELD_NOT_HALVED,
  yearlyRoot,
  yearsForPeriods,
} from '../../../kit/slips/mistakes';
import { byHand, optionally } from '../../../kit/slips/roundings';
import type { Mistake, Possible, Rounding, Slip, SlipsOf } from '../../../kit/slips/slip';
import type example from './definition';
import { PAR, type Values } from './inputs';
import { type Solution, solve } from './solve';

const AT_COUPON_RATE: Mistake = {
  id: 'coupon-rate-discounts',
  name: 'Discounted at the coupon rate',
  advice: 'The coupon rate only sets the size of the coupons. Discount at the yield.',
};

/** In bringing the repayment back to today, which is all there is to a strip's price. */
function discountingSlips({ bond: { repaid, years }, rate, value }: Solution): Slip[] {
  const back = (growth: Decimal): Decimal => toCents(repaid.div(growth));
  return [
    { ...YIELD_NOT_HALVED, value: back(growthFactor(rate.times(2), SEMIANNUAL, years)) },
    {
      ...yearsForPeriods(
        'Periods not doubled',
        'That divides once for each year. There are two half-years in each.',
      ),
      value: back(growthFactor(rate, SEMIANNUAL, years.div(2))),
    },
    {
      ...compoundedYearly(),
      name: 'Discounted yearly',
      advice: 'That discounts by whole years. A bond’s yield compounds twice a year.',
      value: back(growthFactor(rate, 1, years)),
    },
    {
      id: 'grown',
      name: 'Grown, not discounted',
      advice: 'That moves the money forward in time. To bring it back to today, divide.',
      value: toCents(repaid.times(value.factors.growth)),
    },
  ];
}

function priceSlips(values: Values, { bond, value }: Solution): Possible<Slip> {
  const priceIf = (misread: Partial<Values>): Decimal => {
    const { face, coupon, redemption, years, yield: rate } = { ...values, ...misread };
    return toCents(bondValue(wholeBond(face, coupon, redemption, years), rate).price);
  };
  const { coupon, yield: rate, years, redemption } = values;
  return [
    { ...couponNotHalved(coupon), value: priceIf({ coupon: coupon.times(2) }), step: 'coupon' },
    { ...YIELD_NOT_HALVED, value: priceIf({ yield: rate.times(2) }), step: 'half-yield' },
    { ...ONE_COUPON_A_YEAR, value: priceIf({ years: years.div(2) }), step: 'periods' },
    { ...AT_COUPON_RATE, value: priceIf({ yield: coupon }), step: 'half-yield' },
    {
      id: 'repayment-not-discounted',
      name: 'Repayment not discounted',
      advice: 'That counts the repayment in full. It comes at the very end, so it has to be discounted too.',
      value: toCents(value.couponsValue.plus(bond.repaid)),
      step: 'repayment',
    },
    {
      id: 'repayment-left-out',
      name: 'Repayment left out',
      advice: 'That is the worth of the coupons alone. The buyer also gets the repayment.',
      value: toCents(value.couponsValue),
    },
    {
      id: 'coupons-left-out',
      name: 'Coupons left out',
      advice: 'That is the worth of the repayment alone. The buyer also gets every coupon.',
      value: toCents(value.repaidValue),
    },
    !redemption.eq(PAR) && {
      id: 'repaid-at-par',
      name: 'Repaid at face value',
      advice: `That repays the face value. This bond repays ${redemption} for each 100 of it.`,
      value: priceIf({ redemption: PAR }),
      step: 'repayment',
    },
  ];
}

function yieldSlips(
  { price }: Values,
  { bond: { couponPayment, repaid, years }, rate }: Solution,
): Possible<Slip> {
  const half = { ...HALF_YEAR_YIELD, value: rate.div(SEMIANNUAL) };
  if (couponPayment.gt(0))
    return [
      half,
      { ...CURRENT_YIELD_GIVEN, value: couponPayment.times(SEMIANNUAL).div(price), step: 'search' },
    ];
  const gain = repaid.minus(price);
  return [
    half,
    { ...yearlyRoot(), value: annualYield(rate, SEMIANNUAL), step: 'root' },
    gain.gt(0) && { ...GAIN_SHARED_EVENLY, value: gain.div(price).div(years), step: 'root' },
  ];
}

/** With the two factors read from a table, or with only the power rounded. `repaid` is what is counted of the repayment. */
function pricesByHand(
  { bond: { couponPayment }, value: { factors } }: Solution,
  repaid: Decimal,
): Rounding[] {
  const { growth, periodRate, periods } = factors;
  const price = (discount: Decimal, annuity: Decimal): Decimal =>
    couponPayment.times(annuity).plus(repaid.times(discount));
  const fromGrowth = (power: Decimal): Decimal =>
    price(ONE, annuityFactor(periodRate, periods, power)).div(power);
  return optionally([
    byHand([ONE.div(growth), presentSeries(factors)], price),
    byHand([growth], fromGrowth),
    byHand([ONE.div(growth)], (discount) => fromGrowth(ONE.div(discount))),
  ]);
}

export default {
  answer(values) {
    const solution = solve(values);
    if (values.solve === 'yield') return yieldSlips(values, solution);
    return {
      slips: values.coupon.isZero() ? discountingSlips(solution) : priceSlips(values, solution),
      roundings: pricesByHand(solution, solution.bond.repaid),
    };
  },
  'coupons-value': (values) => ({ roundings: pricesByHand(solve(values), ZERO) }),
  'repaid-value'(values) {
    const solution = solve(values);
    const { bond, value } = solution;
    return {
      slips: [
        { ...AT_COUPON_RATE, value: toCents(bondValue(bond, values.coupon).repaidValue) },
        ...discountingSlips(solution),
      ].map((slip) => ({ ...slip, step: 'repayment' })),
      roundings: [
        {
          value: toCents(bond.repaid.div(value.factors.growth.toSignificantDigits(7))),
          cause: 'rounding the power before dividing by it',
        },
        ...optionally([byHand([ONE.div(value.factors.growth)], (discount) => bond.repaid.times(discount))]),
      ],
    };
  },
} satisfies SlipsOf<typeof example>;
