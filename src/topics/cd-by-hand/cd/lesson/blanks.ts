import type { Blanks } from '../../../../kit/lesson/teaching';
import { interestMarks } from '../../../../kit/slips/growth-marks';
import { rateNotHalved } from '../../../../kit/slips/mistakes';
import type example from '../definition';
import type teaching from './teaching';

export default {
  base({ rate, frequency }) {
    const periodic = rate.div(frequency);
    return [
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
      frequency > 1 && { ...rateNotHalved(rate, frequency), value: rate.plus(1) },
    ];
  },
  'hand-interest': (terms) => interestMarks(terms),
} satisfies Blanks<typeof example, typeof teaching>;
