import { growthAt } from '../../../../engine/growth/per-period';
import { byHand } from '../../../../kit/slips/roundings';
import type { Blanks } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { factorSlips } from '../slips';
import { solved } from '../solved';
import { FAR } from './diagrams';
import type teaching from './teaching';

export default {
  'far-worth'(values, outcome) {
    const { payment, periodRate } = solved(values, outcome);
    const growth = growthAt(periodRate, FAR);
    return {
      slips: [
        {
          id: 'moved-forward',
          name: 'Multiplied instead of divided',
          advice: 'That moves the payment further into the future. To come back to today, divide.',
          value: payment.times(growth),
        },
        {
          id: 'percent-taken-off',
          name: 'The rate taken off',
          advice:
            'That takes the rate off the later amount. Interest is figured on the earlier one, so divide by 1 + i.',
          value: payment.times(growthAt(periodRate.neg(), FAR)),
        },
        {
          id: 'one-hop',
          name: 'Moved back one period',
          advice: 'That is one hop back. Divide once for each period.',
          value: payment.div(periodRate.plus(1)),
        },
      ],
      roundings: [byHand([growth], (rounded) => payment.div(rounded))],
    };
  },
  factor: (values, outcome) => factorSlips({ ...solved(values, outcome), timing: 'end' }),
} satisfies Blanks<typeof example, typeof teaching>;
