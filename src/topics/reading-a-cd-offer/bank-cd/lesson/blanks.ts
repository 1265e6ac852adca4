import { yearsIn } from '../../../../engine/dates/span';
import { daysInterestSlips, penaltySlips } from '../cd-offer-slips';
import type { Blanks } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { cdOf } from './diagrams';

export default {
  'short-interest': ({ principal, rate }) => ({
    slips: daysInterestSlips(principal, rate, 100),
    roundings: [],
  }),
  charge(values, outcome) {
    const { principal, rate, forfeit } = values;
    const years = yearsIn(forfeit);
    const atApy = {
      id: 'penalty-at-apy',
      name: 'APY used in the penalty',
      advice: 'That uses the APY. The penalty is figured at the interest rate behind it.',
      value: principal.times(rate).times(years),
    };
    return {
      slips: [...penaltySlips(principal, cdOf(values, outcome).nominal, years), atApy],
      roundings: [],
    };
  },
} satisfies Blanks<typeof example>;
