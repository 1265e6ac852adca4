import type { Formulas } from '../../../kit/example/definition';

const tex = String.raw;

const NEW = tex`\r_{\text{new}}`;

export default {
  growth: {
    symbols: tex`F = \left(1 + \frac{\r}{\n}\right)^{\n}`,
    numbers: tex`F = \left(1 + \frac{@{rate}}{@{frequency}}\right)^{@{frequency}} = @{F}`,
  },
  'growth-continuous': { symbols: tex`F = e^{\r}`, numbers: tex`F = e^{@{rate}} = @{F}` },
  root: { symbols: tex`i = F^{1/m} - 1`, numbers: tex`i = {@{F}^{1/@{to}} - 1} = @{i}` },
  nominal: {
    symbols: tex`${NEW} = m \times i`,
    numbers: tex`${NEW} = {@{to} \times @{i}} = @{equivalent-rate}`,
  },
  logarithm: { symbols: tex`${NEW} = \ln F`, numbers: tex`${NEW} = \ln @{F} = @{equivalent-rate}` },
  check: {
    symbols: tex`\text{APY} = \left(1 + \frac{${NEW}}{m}\right)^{m} - 1`,
    numbers: tex`{\left(1 + \frac{@{found}}{@{to}}\right)^{@{to}} - 1} = @{apy}`,
  },
  'check-continuous': {
    symbols: tex`\text{APY} = e^{${NEW}} - 1`,
    numbers: tex`{e^{@{found}} - 1} = @{apy}`,
  },
} satisfies Formulas;
