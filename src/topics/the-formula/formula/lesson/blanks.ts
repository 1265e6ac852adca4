import { periodCount, SEMIANNUAL } from '../../../../engine/growth/growth';
import { balanceMarks } from '../../../../kit/slips/growth-marks';
import type { Blanks } from '../../../../kit/lesson/teaching';
import { monthsAsPeriods } from '../../../../kit/slips/mistakes';
import { periodCountSlips } from '../../../../kit/slips/period-count-slips';
import type example from '../definition';
import type teaching from './teaching';
import { longerTerm } from './teaching';

export default {
  'longer-periods'({ years }) {
    const own = periodCount(years, SEMIANNUAL);
    return [
      ...periodCountSlips(longerTerm(years), SEMIANNUAL),
      {
        ...monthsAsPeriods('That counts each extra month as a period. It takes six of them to make one.'),
        value: own.plus(18),
      },
      {
        id: 'extra-left-out',
        name: 'Extra time left out',
        advice: 'That is the count for your own term. Add the half-years in the extra 18 months.',
        value: own,
      },
    ];
  },
  'longer-balance': ({ principal, rate, years }) =>
    balanceMarks({ principal, rate, years: longerTerm(years) }),
} satisfies Blanks<typeof example, typeof teaching>;
