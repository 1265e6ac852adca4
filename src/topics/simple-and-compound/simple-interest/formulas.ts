import type { Formulas } from '../../../kit/example/definition';

export default {
  'yearly-interest': {
    symbols: String.raw`\text{one year's interest} = \P \times \r`,
    numbers: String.raw`@{principal} \times @{rate} = @{yearly-interest}`,
  },
  'simple-balance': {
    symbols: String.raw`A_{\text{simple}} = \P + \P \times \r \times \t`,
    numbers: String.raw`A_{\text{simple}} = @{principal} + @{principal} \times @{rate} \times @{years} = @{simple-balance}`,
  },
  'half-year': {
    symbols: String.raw`\text{end} = \text{start} \times \left(1 + \frac{\r}{2}\right)`,
    numbers: String.raw`@{start} \times @{base} = @{end}`,
  },
  balance: {
    symbols: String.raw`A = \P\left(1 + \frac{\r}{2}\right)^{2\t}`,
    numbers: String.raw`A = @{principal} \times @{base}^{@{periods}} = @{balance}`,
  },
  gap: {
    symbols: String.raw`\text{interest on interest} = A - A_{\text{simple}}`,
    numbers: String.raw`@{balance} - @{simple-balance} = @{interest-on-interest}`,
  },
} satisfies Formulas;
