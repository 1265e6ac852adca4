import { growthAt } from '../../../../engine/growth/per-period';
import { byHand } from '../../../../kit/slips/roundings';
import { annuityFactorSlips } from '../annuity-slips';
import type { Blanks } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { FAR, solved } from './plan';

export default {
  'far-worth'(question, outcome) {
    const { payment, periodRate } = solved(question, outcome);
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
      roundings: [byHand([growth], (rounded) => payment.div(rounded))].filter(({ value }) =>
        value.isFinite(),
      ),
    };
  },
  factor: (question, outcome) => ({ slips: annuityFactorSlips(solved(question, outcome)), roundings: [] }),
} satisfies Blanks<typeof example>;
