import { toCents } from '../../../../engine/basics/decimal';
import type { Blanks } from '../../../../kit/lesson/teaching';
import { balanceForInterest } from '../../../../kit/slips/growth-slips';
import { rateNotHalved, simpleInterest } from '../../../../kit/slips/mistakes';
import type example from '../definition';
import { balanceAfter } from './diagrams';
import type teaching from './teaching';

export default {
  'second-interest'(values) {
    const { principal, rate } = values;
    const [first, second] = [balanceAfter(values, 1), balanceAfter(values, 2)];
    return [
      { ...simpleInterest(), value: first.minus(principal) },
      { ...rateNotHalved(rate), value: toCents(first.times(rate)) },
      {
        id: 'both-half-years',
        name: 'Both half-years',
        advice: 'That is the interest of both half-years together. The question asks for the second alone.',
        value: second.minus(principal),
      },
      balanceForInterest(second),
    ];
  },
} satisfies Blanks<typeof example, typeof teaching>;
