import type { Formulas } from '../../../kit/example/definition';
import { savingsBondFormulas } from '../../../kit/subjects/savings-bond/formulas';

export default {
  ...savingsBondFormulas('12.50'),
  'top-up': {
    symbols: String.raw`U = \max(\text{unit at 20 years},\ \$25)`,
    numbers: String.raw`U = \max(@{grown},\ \$25) = @{end}`,
  },
} satisfies Formulas;
