import type { Formulas } from '../../../kit/example/definition';
import { growthFormulas } from '../../../kit/subjects/growth/formulas';

export default {
  ...growthFormulas,
  'set-up': {
    symbols: String.raw`A = \P\,(1 + i)^{N}`,
    numbers: String.raw`A = @{principal} \times (1 + @{i})^{@{periods}}`,
  },
  factor: {
    symbols: String.raw`F = (1 + i)^{N}`,
    numbers: String.raw`F = @{base}^{@{periods}} = @{factor}`,
  },
  balance: {
    symbols: String.raw`A = \P \times F`,
    numbers: String.raw`A = @{principal} \times @{factor} = @{balance}`,
  },
  'ledger-balance': {
    symbols: String.raw`A = \P + \text{interest posted}`,
    numbers: String.raw`A = @{principal} + @{interest} = @{balance}`,
  },
} satisfies Formulas;
