import { SEMIANNUAL } from '../../../../engine/growth/growth';
import { afterTax } from '../../../../engine/growth/tax';
import type { Blanks } from '../../../../kit/lesson/teaching';
import type example from '../definition';

export default {
  'post-tax-rate': ({ rate, tax }) => ({
    slips: [
      {
        id: 'tax-share',
        name: 'The tax’s share given',
        advice: 'That is the part of the rate that goes in tax. You keep the rest.',
        value: rate.times(tax),
      },
      {
        id: 'points-subtracted',
        name: 'Tax rate subtracted',
        advice:
          'The tax is a share of the interest, not of the balance. Multiply the rate by the share that you keep.',
        value: rate.minus(tax),
      },
      {
        id: 'halved',
        name: 'The half-year’s rate given',
        advice: 'That is for one half-year. The question asks for the yearly rate.',
        value: afterTax(rate, tax).div(SEMIANNUAL),
      },
    ],
    roundings: [],
  }),
} satisfies Blanks<typeof example>;
