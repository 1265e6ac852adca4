import { bondFormulas } from '../shared/price-formulas';
import type { Formulas } from '../../../kit/example/definition';

export default {
  ...bondFormulas(String.raw`\htmlClass{q-r}{@{r}}`, '@{price}'),
  search: {
    symbols: String.raw`\text{price at } \r = \text{clean}`,
    numbers: String.raw`\text{price at } \htmlClass{q-r}{@{found}} = @{price}`,
  },
} satisfies Formulas;
