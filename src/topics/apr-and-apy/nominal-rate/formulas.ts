import type { Formulas } from '../../../kit/example/definition';

export default {
  factor: {
    symbols: String.raw`F = 1 + \text{APY}`,
    numbers: String.raw`F = 1 + @{apy} = @{factor}`,
  },
  root: {
    symbols: String.raw`i = F^{1/\n} - 1`,
    numbers: String.raw`i = @{factor}^{1/@{frequency}} - 1 = @{i}`,
  },
  rate: {
    symbols: String.raw`\r = \n \times i`,
    numbers: String.raw`\r = @{frequency} \times @{i} = @{rate}`,
  },
  logarithm: {
    symbols: String.raw`\r = \ln F`,
    numbers: String.raw`\r = \ln @{factor} = @{rate}`,
  },
} satisfies Formulas;
