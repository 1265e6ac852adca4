import { Decimal, ONE, toCents } from '../../../../engine/basics/decimal';
import { compoundBalance, SEMIANNUAL } from '../../../../engine/growth/growth';
import { balanceForInterest } from '../../../../kit/slips/growth-slips';
import type { Blanks } from '../../../../kit/lesson/teaching';
import type example from '../definition';

export default {
  'second-interest'({ principal, rate }) {
    const first = compoundBalance(principal, rate, SEMIANNUAL, new Decimal(0.5));
    const second = compoundBalance(principal, rate, SEMIANNUAL, ONE);
    return {
      slips: [
        {
          id: 'simple-interest',
          name: 'Simple interest',
          advice:
            'That is simple interest: the half-year’s rate on the deposit alone. The first payment has joined the balance, and earns too.',
          value: first.minus(principal),
        },
        {
          id: 'rate-not-halved',
          name: 'Rate not halved',
          advice: 'That is a whole year’s rate. Half a year earns half of it.',
          value: toCents(first.times(rate)),
        },
        {
          id: 'both-half-years',
          name: 'Both half-years',
          advice: 'That is the interest of both half-years together. The question asks for the second alone.',
          value: second.minus(principal),
        },
        balanceForInterest(second),
      ],
      roundings: [],
    };
  },
} satisfies Blanks<typeof example>;
