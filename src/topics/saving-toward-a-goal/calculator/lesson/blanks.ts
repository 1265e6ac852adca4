import type { Blanks } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { aimOf } from './goal';
import type teaching from './teaching';

export default {
  sinking(values, outcome) {
    const { end, goal, gap } = aimOf(values, outcome);
    return [
      {
        id: 'no-interest',
        name: 'Interest left out',
        advice:
          'That divides by the number of deposits, as if they earned nothing. Divide by the deposit factor.',
        value: goal.div(end.depositCount),
      },
      {
        id: 'whole-time',
        name: 'Every deposit grown for the whole time',
        advice: 'That grows every deposit from the first day. The deposit factor gives each its own time.',
        value: goal.div(end.growth).div(end.depositCount),
      },
      {
        id: 'principal-counted',
        name: 'The starting amount counted',
        advice: 'That fills only the gap that your starting amount leaves. This fund starts with nothing.',
        value: gap.div(end.depositFactor),
      },
      {
        id: 'multiplied',
        name: 'Multiplied by the factor',
        advice: 'That multiplies, which goes from a deposit to a balance. You are going the other way.',
        value: goal.times(end.depositFactor),
      },
    ];
  },
} satisfies Blanks<typeof example, typeof teaching>;
