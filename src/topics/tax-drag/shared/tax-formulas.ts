import type { Formulas } from '../../../kit/example/definition';

const oneYear = String.raw`[1 + \text{APY}\,(1 - \text{tax})]`;
const oneYearInNumbers = String.raw`[1 + @{apy}\,(1 - @{tax})]`;

/** The TeX for the step in steps.ts. */
export const taxFormulas = {
  'yearly-factor': {
    symbols: String.raw`G = ${oneYear}^{\t}`,
    numbers: String.raw`G = ${oneYearInNumbers}^{@{years}} = @{factor}`,
  },
  'part-year-factor': {
    symbols: String.raw`G = ${oneYear}^{\text{whole years}} \times L`,
    numbers: String.raw`G = ${oneYearInNumbers}^{@{whole}} \times @{part} = @{factor}`,
  },
} satisfies Formulas;
