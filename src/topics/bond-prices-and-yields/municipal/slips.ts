import { afterTax } from '../../../engine/growth/tax';
import type { SlipsOf } from '../../../kit/slips/slip';
import { formatPercent } from '../../../numbers/format';
import type example from './definition';

export default {
  'equivalent-rate': ({ rate, tax }) => [
    rate.gt(0) && {
      id: 'taxed-again',
      name: 'The tax-free yield taxed',
      advice: 'The taxable bond must yield more, not less. Divide by the share you keep.',
      value: afterTax(rate, tax),
    },
    rate.gt(0) && {
      id: 'marked-up',
      name: 'Tax rate added on',
      advice: `Adding ${formatPercent(tax)} is not enough, because the extra is taxed too. Divide by the share you keep.`,
      value: rate.times(tax.plus(1)),
    },
    {
      id: 'divided-by-tax',
      name: 'Divided by the tax rate',
      advice: 'That divides by the share that tax takes. Use the share you keep.',
      value: rate.div(tax),
      step: 'kept',
    },
  ],
} satisfies SlipsOf<typeof example>;
