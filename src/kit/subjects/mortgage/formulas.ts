import type { Formulas } from '../../example/definition';

export const mortgageFormulas = {
  'equivalent-rate': {
    symbols: String.raw`i = \left(1 + \frac{\r}{\n}\right)^{\n/m} - 1`,
    numbers: String.raw`i = \left(1 + \frac{@{rate}}{@{frequency}}\right)^{@{frequency}/@{m}} - 1 = @{i}`,
  },
  'first-interest': {
    symbols: String.raw`\text{first interest} = \P \times i`,
    numbers: String.raw`@{principal} \times @{i} = @{first-interest}`,
  },
} satisfies Formulas;

export const OWED_SYMBOLS = String.raw`B = \P + \text{interest} - \text{paid}`;
export const TOTAL_INTEREST_SYMBOLS = String.raw`I = \text{all payments} - \P`;
