import type { Formulas } from '../../model/definition';

/** The TeX for the steps in steps.ts. */
export const growthFormulas = {
  'periodic-rate': {
    symbols: String.raw`i = \frac{\r}{\n}`,
    numbers: String.raw`i = \frac{@{rate}}{@{frequency}} = @{i}`,
  },
  periods: {
    symbols: String.raw`N = \n \times \t`,
    numbers: String.raw`N = @{frequency} \times @{years} = @{periods}`,
  },
  interest: {
    symbols: String.raw`I = A - \P`,
    numbers: String.raw`I = @{balance} - @{principal} = @{interest}`,
  },
} satisfies Formulas;
