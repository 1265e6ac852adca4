import type { Formulas } from '../../../kit/example/definition';
import { growthFormulas } from '../../../kit/subjects/growth/formulas';

export default {
  'periodic-rate': growthFormulas['periodic-rate'],
  factor: {
    symbols: String.raw`F = (1 + i)^{\n}`,
    numbers: String.raw`F = @{base}^{@{frequency}} = @{factor}`,
  },
  'continuous-factor': {
    symbols: String.raw`F = e^{\r}`,
    numbers: String.raw`F = e^{@{rate}} = @{factor}`,
  },
  apy: {
    symbols: String.raw`\text{APY} = F - 1`,
    numbers: String.raw`\text{APY} = @{factor} - 1 = @{apy}`,
  },
} satisfies Formulas;
