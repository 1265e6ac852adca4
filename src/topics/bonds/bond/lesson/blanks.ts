import type { Decimal } from '../../../../engine/basics/decimal';
import { compoundBalance, SEMIANNUAL, simpleBalance } from '../../../../engine/growth/growth';
import type { Blanks } from '../../../../kit/lesson/teaching';
import { interestForBalance } from '../../../../kit/slips/growth-slips';
import { rateNotHalved, simpleInterest } from '../../../../kit/slips/mistakes';
import type example from '../definition';
import { reinvestedAtCouponRate } from '../slips';
import type teaching from './teaching';

export default {
  'first-grown'({ coupon, years, reinvest }, { results }) {
    const payment = results['coupon-payment'].value;
    const left = years.minus(0.5);
    const grown = (rate: Decimal, time = left): Decimal => compoundBalance(payment, rate, SEMIANNUAL, time);
    return [
      {
        id: 'whole-term',
        name: 'One half-year too many',
        advice: 'That grows it for the whole term. It does not arrive until the first half-year is over.',
        value: grown(reinvest, years),
      },
      { ...reinvestedAtCouponRate(coupon, reinvest), value: grown(coupon) },
      { ...rateNotHalved(reinvest), value: grown(reinvest.times(2)) },
      { ...simpleInterest(), value: simpleBalance(payment, reinvest, left) },
      interestForBalance(grown(reinvest).minus(payment)),
    ];
  },
} satisfies Blanks<typeof example, typeof teaching>;
