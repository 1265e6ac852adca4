import { Decimal } from '../../../../engine/basics/decimal';
import { DOUBLING_RATE, EE_UNIT } from '../../../../engine/savings-bonds/ee-bond';
import { growthOver } from '../../../../engine/savings-bonds/savings-bond';
import type { Blanks } from '../../../../kit/lesson/teaching';
import { resultOf } from '../../../../kit/example/definition';
import { unitSlips } from '../../../../kit/slips/unit-slips';
import type example from '../definition';

export default {
  'first-value': ({ amount }, outcome) => ({
    slips: unitSlips(amount, EE_UNIT, EE_UNIT, resultOf(outcome, 'fixed-rate')),
    roundings: [],
  }),
  'doubling-rate': () => ({
    slips: [
      {
        id: 'simple-interest',
        name: 'Simple interest',
        advice:
          'That shares the gain evenly among the years. With interest on interest, a lower rate gets there.',
        value: new Decimal(1).div(20),
      },
      {
        id: 'one-period',
        name: 'Not doubled',
        advice: 'That is the rate for one half-year. A yearly rate is twice as much.',
        value: DOUBLING_RATE.div(2),
      },
      {
        id: 'compounded-yearly',
        name: 'Compounded yearly',
        advice: 'That rate doubles money when compounded once a year. Take the 40th root, not the 20th.',
        value: growthOver(DOUBLING_RATE, 12).minus(1),
      },
      {
        id: 'rule-of-72',
        name: 'The rule of 72',
        advice: 'That is the rule of 72, which is a good estimate. A root gives the exact rate.',
        value: new Decimal(0.72).div(20),
      },
    ],
    roundings: [],
  }),
} satisfies Blanks<typeof example>;
