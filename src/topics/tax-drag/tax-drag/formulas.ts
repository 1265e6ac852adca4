import type { Formulas } from '../../../kit/example/definition';
import { taxFormulas } from '../shared/tax-formulas';

export default {
  ...taxFormulas,
  'post-tax-rate': {
    symbols: String.raw`\text{post-tax rate} = \r\,(1 - \text{tax})`,
    numbers: String.raw`@{rate} \times (1 - @{tax}) = @{post-tax-rate}`,
  },
  shortcut: {
    symbols: String.raw`A = \P\left(1 + \frac{\text{post-tax rate}}{2}\right)^{2\t}`,
    numbers: String.raw`A = @{principal} \times @{base}^{@{periods}} = @{balance}`,
  },
  'yearly-balance': {
    symbols: String.raw`A = \P \times G`,
    numbers: String.raw`A = @{principal} \times @{factor} = @{yearly-balance}`,
  },
  'deferred-balance': {
    symbols: String.raw`A = \P + \P\,{[(1 + \tfrac{\r}{2})^{2\t} - 1]}\,{(1 - \text{tax})}`,
    numbers: String.raw`A = @{principal} + @{principal} \times {(@{factor} - 1)} \times {(1 - @{tax})} = @{deferred-balance}`,
  },
} satisfies Formulas;
