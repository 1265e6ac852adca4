import { currency } from '../../../numbers/currency';
import { formatCount, formatMoney, formatPercent } from '../../../numbers/format';
import type { Step } from '../../../kit/example/outcome';
import { factorValues } from '../../../kit/subjects/time-value/steps';
import { workingMoney } from '../../../kit/example/wording';
import type { Values } from './inputs';
import type { Solution } from './solve';

type BondStep = Step<'answer' | 'coupon-payment' | 'coupons-value' | 'repaid-value'>;

const FIND_HALF_YIELD = 'Find the yield for one half-year';

const ADD_THE_TWO: BondStep = {
  title: 'Add the two',
  text: 'The price is what everything the bond pays is worth today.',
  formula: 'price',
};

const stripPrice = (): BondStep => ({
  title: 'Take that as the price',
  text: `With no coupons, the repayment is all that the bond pays. Its worth today, to the ${currency.cent}, is the price.`,
  formula: 'strip-price',
});

const isStrip = ({ bond }: Solution): boolean => bond.couponPayment.isZero();

function valueSteps(solution: Solution): BondStep[] {
  const { rate, value } = solution;
  const coupons: BondStep = {
    title: 'Value the coupons',
    text: rate.isZero()
      ? 'At 0% nothing is discounted, so just add them up.'
      : `They are an annuity of ${formatCount(value.factors.periods, 'payment')}, so multiply one by the annuity factor.`,
    formula: rate.isZero() ? 'coupons-flat' : 'coupons',
    reaches: 'coupons-value',
  };
  const repayment: BondStep = {
    title: 'Value the repayment',
    text: `It is one amount at the end, so divide it by what a ${currency.unit} would grow to by then.`,
    formula: 'repayment',
    reaches: 'repaid-value',
  };
  return isStrip(solution) ? [repayment] : [coupons, repayment];
}

function forPrice(solution: Solution): BondStep[] {
  return [
    {
      title: FIND_HALF_YIELD,
      text: `Discount at the yield, ${formatPercent(solution.rate)}, not at the coupon rate.`,
      formula: 'half-yield',
    },
    ...valueSteps(solution),
    { ...(isStrip(solution) ? stripPrice() : ADD_THE_TWO), reaches: 'answer' },
  ];
}

function forYield(solution: Solution): BondStep[] {
  const strip = isStrip(solution);
  return [
    {
      title: FIND_HALF_YIELD,
      text: strip
        ? 'With no coupons, the price grows into the repayment, and a root undoes the power.'
        : 'No rearranging frees i. A higher yield gives a lower price, so close in from both sides until the price is yours.',
      formula: strip ? 'root' : 'search',
    },
    ...valueSteps(solution),
    {
      title: 'Check it',
      text: `At that yield, ${strip ? 'the repayment alone is worth' : 'the two add up to'} the price.`,
      formula: strip ? 'strip-price' : 'price',
    },
    {
      title: 'Double it',
      text: 'A bond’s yield is quoted as twice the yield for a half-year.',
      formula: 'yield',
      reaches: 'answer',
    },
  ];
}

export function stepsOf(solution: Solution, unknown: Values['solve']): BondStep[] {
  const { bond, value, price } = solution;
  const values = {
    ...factorValues(value.factors),
    C: workingMoney(bond.couponPayment),
    repaid: workingMoney(bond.repaid),
    coupons: workingMoney(value.couponsValue),
    repayment: workingMoney(value.repaidValue),
    price: formatMoney(price),
  };
  const steps: BondStep[] = [
    {
      title: 'Find one coupon',
      text: 'Every six months the bond pays half the coupon rate on its face value.',
      formula: 'coupon',
      reaches: 'coupon-payment',
    },
    { title: 'Count the half-years', text: 'There are two in each year.', formula: 'periods' },
    ...(unknown === 'price' ? forPrice(solution) : forYield(solution)),
  ];
  return steps.map((step) => ({ ...step, values }));
}
