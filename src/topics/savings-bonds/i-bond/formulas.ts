import type { Formulas } from '../../../kit/example/definition';
import { savingsBondFormulas } from '../../../kit/subjects/savings-bond/formulas';

export default {
  ...savingsBondFormulas('25'),
  composite: {
    symbols: String.raw`\r = \text{fixed} + {2 \times \text{inflation}} + {\text{fixed} \times \text{inflation}}`,
    numbers: String.raw`\r = @{fixed} + {2 \times @{inflation}} + {@{fixed} \times @{inflation}} = @{sum} \to \htmlClass{q-r}{@{composite}}`,
  },
} satisfies Formulas;
