import type { Formulas } from '../../../kit/example/definition';

export default {
  kept: {
    symbols: String.raw`k = 1 - \text{tax rate}`,
    numbers: String.raw`k = 1 - @{tax} = @{kept}`,
  },
  equivalent: {
    symbols: String.raw`\text{equivalent} = \frac{\r}{k}`,
    numbers: String.raw`\text{equivalent} = \frac{@{rate}}{@{kept}} = @{equivalent} = @{equivalent-rate}`,
  },
  check: {
    symbols: String.raw`\text{equivalent} \times k = \r`,
    numbers: String.raw`@{equivalent} \times @{kept} = @{rate}`,
  },
} satisfies Formulas;
