import type { Formulas } from '../../model/definition';
import { growthFormulas, simplePartSymbols, simplePartTex } from '../../shared/growth/formulas';

export default {
  ...growthFormulas,
  'set-up': {
    symbols: String.raw`A = \P\left(1 + \frac{\r}{\n}\right)^{\n\t}`,
    numbers: String.raw`A = @{principal}\left(1 + \frac{@{rate}}{@{frequency}}\right)^{@{frequency} \times @{years}}`,
  },
  balance: {
    symbols: String.raw`A = \P\,(1 + i)^{N}`,
    numbers: String.raw`A = @{principal} \times @{base}^{@{periods}} = {@{principal} \times @{factor}} = @{balance}`,
  },
  'balance-split': {
    symbols: String.raw`A = \P${simplePartSymbols('i')}`,
    numbers: String.raw`A = @{principal}${simplePartTex(String.raw`\frac{@{rate}}{@{frequency}}`)} = @{balance}`,
  },
} satisfies Formulas;
