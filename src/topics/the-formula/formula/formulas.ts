import type { Formulas } from '../../../kit/example/definition';
import {
  balanceFormula,
  growthFormulas,
  simplePartSymbols,
  simplePartTex,
} from '../../../kit/subjects/growth/formulas';

export default {
  ...growthFormulas,
  'set-up': {
    symbols: String.raw`A = \P\left(1 + \frac{\r}{\n}\right)^{\n\t}`,
    numbers: String.raw`A = @{principal}\left(1 + \frac{@{rate}}{@{frequency}}\right)^{@{frequency} \times @{years}}`,
  },
  balance: balanceFormula,
  'balance-split': {
    symbols: String.raw`A = \P${simplePartSymbols('i')}`,
    numbers: String.raw`A = @{principal}${simplePartTex(String.raw`\frac{@{rate}}{@{frequency}}`)} = @{balance}`,
  },
} satisfies Formulas;
