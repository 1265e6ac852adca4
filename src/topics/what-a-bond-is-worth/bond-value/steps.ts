import { formatCount, formatMoney, formatPercent } from '../../../numbers/format';
import type { Step } from '../../../kit/example/outcome';
import { factorValues } from '../../../kit/subjects/time-value/steps';
import { workingMoney } from '../../../kit/example/wording';
import type { Question } from './inputs';
import type { Solution } from './solve';

function valueSteps({ bond, rate, value }: Solution, last: Pick<Step, 'title' | 'text'>): Step[] {
  const coupons = {
    title: 'Value the coupons',
    text: rate.isZero()
      ? 'At 0% nothing is discounted, so just add them up.'
      : `They are an annuity of ${formatCount(value.factors.periods, 'payment')}, so multiply one by the annuity factor.`,
    formula: rate.isZero() ? 'coupons-flat' : 'coupons',
  };
  const repayment = {
    title: 'Value the repayment',
    text: 'It is one amount at the end, so divide it by what a dollar would grow to by then.',
    formula: 'repayment',
  };
  return bond.couponPayment.isZero()
    ? [repayment, { ...last, formula: 'price' }]
    : [coupons, repayment, { ...last, formula: 'price' }];
}

function forPrice(solution: Solution): Step[] {
  const halve = {
    title: 'Find the yield for one half-year',
    text: `Discount at the yield, ${formatPercent(solution.rate)}, not at the coupon rate.`,
    formula: 'half-yield',
  };
  return [
    halve,
    ...valueSteps(solution, {
      title: 'Add the two',
      text: 'The price is what everything the bond pays is worth today.',
    }),
  ];
}

function forYield(solution: Solution): Step[] {
  const title = 'Find the yield for one half-year';
  const find = solution.bond.couponPayment.isZero()
    ? {
        title,
        text: 'With no coupons, the price grows into the repayment, and a root undoes the power.',
        formula: 'root',
      }
    : {
        title,
        text: 'No rearranging frees i. A higher yield gives a lower price, so close in from both sides until the price is yours.',
        formula: 'search',
      };
  return [
    find,
    ...valueSteps(solution, { title: 'Check it', text: 'At that yield, the two add up to the price.' }),
    {
      title: 'Double it',
      text: 'A bond’s yield is quoted as twice the yield for a half-year.',
      formula: 'yield',
    },
  ];
}

export function stepsOf(solution: Solution, unknown: Question['solve']): Step[] {
  const { bond, value, price } = solution;
  const values = {
    ...factorValues(value.factors),
    C: workingMoney(bond.couponPayment),
    repaid: workingMoney(bond.repaid),
    coupons: workingMoney(value.couponsValue),
    repayment: workingMoney(value.repaidValue),
    price: formatMoney(price),
  };
  const steps = [
    {
      title: 'Find one coupon',
      text: 'Every six months the bond pays half the coupon rate on its face value.',
      formula: 'coupon',
    },
    { title: 'Count the half-years', text: 'There are two in each year.', formula: 'periods' },
    ...(unknown === 'price' ? forPrice(solution) : forYield(solution)),
  ];
  return steps.map((step) => ({ ...step, values }));
}
