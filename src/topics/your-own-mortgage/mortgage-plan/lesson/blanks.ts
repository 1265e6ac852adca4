import { byHand } from '../../../../kit/slips/roundings';
import { nextBalanceSlips } from '../../../../kit/slips/mortgage-slips';
import type { Blanks } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { trial } from './lump';

export default {
  'next-balance'(terms, outcome) {
    const loan = trial(terms, outcome);
    return {
      slips: nextBalanceSlips(loan),
      roundings: [
        byHand([loan.periodRate], (rate) => loan.principal.times(rate.plus(1)).minus(loan.payment)),
      ],
    };
  },
  'gap-in-a-year'(terms, outcome) {
    const { lump } = trial(terms, outcome);
    return {
      slips: [
        {
          id: 'gap-constant',
          name: 'The gap left as it was',
          advice:
            'That is the gap on the day. The smaller debt is then charged less interest, so the gap grows.',
          value: lump,
        },
        {
          id: 'simple-interest',
          name: 'Simple interest',
          advice: 'That is simple interest. The interest that you avoid would have compounded.',
          value: lump.times(terms.rate.plus(1)),
        },
      ],
      roundings: [],
    };
  },
} satisfies Blanks<typeof example>;
