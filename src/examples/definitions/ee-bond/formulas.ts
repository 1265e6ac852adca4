import type { Formulas } from '../../model/definition';
import { savingsBondFormulas } from '../../shared/savings-bond/formulas';

export default {
  ...savingsBondFormulas('12.50'),
  'top-up': {
    symbols: String.raw`U = \max(\text{unit at 20 years},\ \$25)`,
    numbers: String.raw`U = \max(@{grown},\ \$25) = @{end}`,
  },
} satisfies Formulas;
