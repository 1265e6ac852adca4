import { UNIT } from '../../../../engine/savings-bonds/i-bond';
import type { Blanks } from '../../../../kit/lesson/teaching';
import { resultOf } from '../../../../kit/example/definition';
import { unitSlips } from '../../../../kit/slips/unit-slips';
import type example from '../definition';
import { firstYear } from './first-year';

export default {
  'second-rate'(values, outcome) {
    const [fixed, { inflation }] = [resultOf(outcome, 'fixed-rate'), firstYear(values, outcome).second];
    const [twoParts, third] = [fixed.plus(inflation.times(2)), fixed.times(inflation)];
    return {
      slips: [
        {
          id: 'inflation-not-doubled',
          name: 'Inflation rate not doubled',
          advice: 'The inflation rate is for six months, so it counts twice in a yearly rate.',
          value: fixed.plus(inflation).plus(third),
        },
        {
          id: 'no-floor',
          name: 'A rate below zero',
          advice: 'That is what the formula gives, but an I bond never loses value.',
          value: twoParts.plus(third),
        },
        {
          id: 'no-cross-term',
          name: 'Third part left out',
          advice: 'That leaves out the last term, fixed × inflation.',
          value: twoParts,
        },
        {
          id: 'percents-multiplied',
          name: 'Percents multiplied as they stand',
          advice: 'Write both rates as decimals before you multiply them. The last term is tiny.',
          value: twoParts.plus(third.times(100)),
        },
      ].filter(({ id, value }) => id !== 'no-floor' || value.lt(0)),
      roundings: [],
    };
  },
  'year-value'(values, outcome) {
    const { startValue, rate } = firstYear(values, outcome).second;
    return { slips: unitSlips(values.amount, UNIT, startValue, rate), roundings: [] };
  },
} satisfies Blanks<typeof example>;
