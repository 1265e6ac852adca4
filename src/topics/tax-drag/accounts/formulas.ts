import type { Formulas } from '../../../kit/example/definition';
import { taxFormulas } from '../shared/tax-formulas';

export default {
  ...taxFormulas,
  factor: {
    symbols: String.raw`F = \left(1 + \frac{\r}{2}\right)^{2\t}`,
    numbers: String.raw`F = \left(1 + \frac{@{rate}}{2}\right)^{2 \times @{years}} = @{factor}`,
  },
  'tax-free': {
    symbols: String.raw`A = \P \times {(1 - \text{tax})} \times F`,
    numbers: String.raw`A = @{income} \times {(1 - @{tax})} \times @{factor} = @{tax-free-balance}`,
  },
  deferred: {
    symbols: String.raw`A = \P \times F \times {(1 - \text{later tax})}`,
    numbers: String.raw`A = @{income} \times @{factor} \times {(1 - @{tax-later})} = @{deferred-balance}`,
  },
  taxable: {
    symbols: String.raw`A = \P \times {(1 - \text{tax})} \times G`,
    numbers: String.raw`A = @{income} \times {(1 - @{tax})} \times @{factor} = @{taxable-balance}`,
  },
} satisfies Formulas;
