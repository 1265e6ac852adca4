import { ONE } from '../../../../engine/basics/decimal';
import { SEMIANNUAL, simpleBalance } from '../../../../engine/growth/growth';
import type { Blanks } from '../../../../kit/lesson/teaching';
import { rateNotHalved, simpleInterest } from '../../../../kit/slips/mistakes';
import type example from '../definition';
import { owedAfter } from './diagrams';
import type teaching from './teaching';

export default {
  'second-balance'(values) {
    const { principal, rate } = values;
    const first = owedAfter(values, 1);
    return [
      { ...simpleInterest(), value: simpleBalance(principal, rate, ONE) },
      { ...rateNotHalved(rate), value: simpleBalance(first, rate, ONE) },
      {
        id: 'charge-alone',
        name: 'The charge alone',
        advice: 'That is the second charge. Add it to what you owed already.',
        value: first.times(rate).div(SEMIANNUAL),
      },
    ];
  },
} satisfies Blanks<typeof example, typeof teaching>;
