import { ONE } from '../../../../engine/basics/decimal';
import { simpleBalance } from '../../../../engine/growth/growth';
import { owedAfter } from '../../../../engine/loans/payoff';
import type { Blanks } from '../../../../kit/lesson/teaching';
import { simpleInterest } from '../../../../kit/slips/mistakes';
import { byHand } from '../../../../kit/slips/roundings';
import type example from '../definition';
import { ledgerSlips } from '../slips';
import { trial } from './lump';
import type teaching from './teaching';

export default {
  'next-balance'(terms, outcome) {
    const loan = trial(terms, outcome);
    return {
      slips: ledgerSlips(loan, 1),
      roundings: [byHand([loan.periodRate], (periodRate) => owedAfter({ ...loan, periodRate }, 1))],
    };
  },
  'gap-in-a-year'(terms, outcome) {
    const { lump } = trial(terms, outcome);
    return [
      {
        id: 'gap-constant',
        name: 'The gap left as it was',
        advice:
          'That is the gap on the day. The smaller debt is then charged less interest, so the gap grows.',
        value: lump,
      },
      {
        ...simpleInterest(),
        advice: 'That is simple interest. The interest that you avoid would have compounded.',
        value: simpleBalance(lump, terms.rate, ONE),
      },
    ];
  },
} satisfies Blanks<typeof example, typeof teaching>;
