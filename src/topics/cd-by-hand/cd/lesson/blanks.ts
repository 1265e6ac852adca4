import { type Decimal, ONE } from '../../../../engine/basics/decimal';
import { growthFactor, periodCount } from '../../../../engine/growth/growth';
import { periodName } from '../../../../kit/inputs/frequency';
import type { Marks, Slip } from '../../../../kit/slips/slip';
import { balanceMarks, interestMarks } from '../../../../kit/slips/growth-marks';
import { formulaSlips, roundedFactorSlip } from '../../../../kit/slips/growth-slips';
import { nearSlips } from '../../../../kit/slips/near-slips';
import type { Blanks } from '../../../../kit/lesson/teaching';
import { periodCountSlips } from '../../../../kit/slips/period-count-slips';
import type example from '../definition';

const only = (...slips: Slip[]): Marks => ({ slips, roundings: [] });

const wholeRate = (value: Decimal, frequency: number): Slip => ({
  id: 'rate-not-halved',
  name: 'Rate not divided',
  advice: `That uses the whole year’s rate. One ${periodName(frequency)} gets only its share, so divide by ${frequency}.`,
  value,
});

export default {
  'periodic-rate': ({ rate, years, frequency }) =>
    only(
      wholeRate(rate, frequency),
      {
        id: 'rate-multiplied',
        name: 'Rate multiplied',
        advice: 'That multiplies the rate. The periods of a year share it, so divide.',
        value: rate.times(frequency),
      },
      {
        id: 'shared-over-term',
        name: 'Rate shared over the term',
        advice:
          'That spreads the rate over the whole term. It is paid every year, so divide by the periods in one year.',
        value: rate.div(periodCount(years, frequency)),
      },
    ),
  periods: ({ years, frequency }) => only(...periodCountSlips(years, frequency)),
  base({ rate, frequency }) {
    const periodic = rate.div(frequency);
    return only(
      {
        id: 'percent-not-converted',
        name: 'Percent not made a decimal',
        advice: 'That adds the percent as it stands. Divide it by 100 first.',
        value: periodic.times(100).plus(1),
      },
      {
        id: 'point-moved-once',
        name: 'Decimal point moved one place',
        advice: 'That moves the decimal point one place. Dividing by 100 moves it two.',
        value: periodic.times(10).plus(1),
      },
      {
        id: 'one-left-out',
        name: 'The 1 left out',
        advice: 'That is the rate alone. Add 1, for the money that you keep.',
        value: periodic,
      },
      wholeRate(rate.plus(1), frequency),
    );
  },
  factor({ rate, years, frequency }) {
    const dollar = { principal: ONE, rate, years, frequency };
    return only(
      {
        id: 'multiplied-not-raised',
        name: 'Multiplied by the exponent',
        advice: 'That multiplies by the number of periods. Raise to that power instead, with the ^ key.',
        value: rate.div(frequency).plus(1).times(periodCount(years, frequency)),
      },
      {
        id: 'one-dropped',
        name: 'The dollar left out',
        advice: 'That is only what the dollar gains. The factor includes the dollar itself.',
        value: growthFactor(rate, frequency, years).minus(1),
      },
      ...formulaSlips(dollar),
      roundedFactorSlip(dollar),
      ...nearSlips(dollar),
    );
  },
  'hand-balance': (values) => balanceMarks(values),
  'hand-interest': (values) => interestMarks(values),
} satisfies Blanks<typeof example>;
