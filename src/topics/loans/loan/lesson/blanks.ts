import { ONE } from '../../../../engine/basics/decimal';
import { SEMIANNUAL, simpleBalance } from '../../../../engine/growth/growth';
import type { BlankMarks } from '../../../../kit/lesson/teaching';
import { owedAfter, type Values } from './diagrams';

export default {
  'second-balance'(values) {
    const { principal, rate } = values;
    const first = owedAfter(values, 1);
    return {
      slips: [
        {
          id: 'simple-interest',
          name: 'Simple interest',
          advice:
            'That charges interest on the loan alone. The first charge is unpaid, so it is charged too.',
          value: simpleBalance(principal, rate, ONE),
        },
        {
          id: 'rate-not-halved',
          name: 'Rate not halved',
          advice: 'That charges a whole year’s rate. Half a year costs half of it.',
          value: simpleBalance(first, rate, ONE),
        },
        {
          id: 'charge-alone',
          name: 'The charge alone',
          advice: 'That is the second charge. Add it to what you owed already.',
          value: first.times(rate).div(SEMIANNUAL),
        },
      ],
      roundings: [],
    };
  },
} satisfies BlankMarks<Values>;
