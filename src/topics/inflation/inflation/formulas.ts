import type { Formulas } from '../../../kit/example/definition';

export default {
  balance: {
    symbols: String.raw`A = \P\left(1 + \frac{\r}{2}\right)^{2\t}`,
    numbers: String.raw`A = @{principal} \times @{base}^{@{periods}} = @{balance}`,
  },
  prices: {
    symbols: String.raw`\text{prices} = (1 + \text{inflation})^{\t}`,
    numbers: String.raw`\text{prices} = (1 + @{inflation})^{@{years}} = @{prices}`,
  },
  'real-balance': {
    symbols: String.raw`\text{today’s }@{currency-units} = \frac{A}{\text{prices}}`,
    numbers: String.raw`\frac{@{principal} \times @{factor}}{@{prices}} = @{real-balance}`,
  },
  'real-rate': {
    symbols: String.raw`\text{real rate} = \frac{1 + \text{APY}}{1 + \text{inflation}} - 1`,
    numbers: String.raw`\frac{1 + @{apy}}{1 + @{inflation}} - 1 = @{real-rate}`,
  },
  estimate: {
    symbols: String.raw`\text{estimate} = \P\left(1 + \frac{\r - \text{inflation}}{2}\right)^{2\t}`,
    numbers: String.raw`@{principal} \times @{real-base}^{@{periods}} = @{approximate-balance}`,
  },
} satisfies Formulas;
