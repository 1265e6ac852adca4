import type { Formulas } from '../../../kit/example/definition';

const tex = String.raw;

export default {
  rate: {
    symbols: tex`i = \frac{\r}{\n}`,
    numbers: tex`\text{B2/B4} = \frac{@{rate}}{@{frequency}} = @{i}`,
  },
  periods: {
    symbols: tex`N = \t \times \n`,
    numbers: tex`\text{B3*B4} = @{years} \times @{frequency} = @{periods}`,
  },
  balance: {
    symbols: tex`A = \P\,(1 + i)^{N}`,
    numbers: tex`\text{B5} = {@{principal} \times @{base}^{@{periods}}} = @{balance}`,
  },
  'balance-deposits': {
    symbols: tex`A = \P\,(1 + i)^{N} + D\,\frac{(1 + i)^{N} - 1}{i}`,
    numbers: tex`\text{B5} = {@{principal} \times @{base}^{@{periods}}} + {@{deposit} \times \frac{@{base}^{@{periods}} - 1}{@{i}}} = @{balance}`,
  },
  'balance-flat': {
    symbols: tex`A = \P + D \times N`,
    numbers: tex`\text{B5} = @{principal} + {@{deposit} \times @{periods}} = @{balance}`,
  },
  apy: {
    symbols: tex`\text{APY} = (1 + i)^{\n} - 1`,
    numbers: tex`\text{B6} = {@{base}^{@{frequency}} - 1} = @{apy}`,
  },
} satisfies Formulas;
