import type { Formulas } from '../../../kit/example/definition';
import {
  mortgageFormulas,
  OWED_SYMBOLS,
  TOTAL_INTEREST_SYMBOLS,
} from '../../../kit/subjects/mortgage/formulas';

/** The level payment on a debt, and the same at 0%. */
function paymentFormulas(name: string, symbol: string, slot: string): Formulas {
  return {
    [name]: {
      symbols: String.raw`M = \frac{${symbol} \times i}{1 - (1 + i)^{-N}}`,
      numbers: String.raw`M = \frac{${slot} \times @{i}}{1 - @{base}^{-@{periods}}} = @{unrounded} \to @{level}`,
    },
    [`flat-${name}`]: {
      symbols: String.raw`M = \frac{${symbol}}{N}`,
      numbers: String.raw`M = \frac{${slot}}{@{periods}} = @{unrounded} \to @{level}`,
    },
  };
}

const ACCELERATED = String.raw`\text{payment} = \frac{M}{@{divisor}}`;

export default {
  ...mortgageFormulas,
  'divided-rate': {
    symbols: String.raw`i = \frac{\r}{\n}`,
    numbers: String.raw`i = \frac{@{rate}}{@{frequency}} = @{i}`,
  },
  periods: {
    symbols: String.raw`N = m \times \t`,
    numbers: String.raw`N = @{m} \times @{years} = @{periods}`,
  },
  ...paymentFormulas('payment', String.raw`\P`, '@{principal}'),
  accelerated: {
    symbols: ACCELERATED,
    numbers: String.raw`\frac{@{level}}{@{divisor}} = @{payment}`,
  },
  'accelerated-up': {
    symbols: ACCELERATED,
    numbers: String.raw`\frac{@{level}}{@{divisor}} = @{unrounded} \to @{payment}`,
  },
  'total-interest': {
    symbols: TOTAL_INTEREST_SYMBOLS,
    numbers: String.raw`I = @{earlier} \times @{paid} + @{last-payment} - @{principal} = {@{all-payments} - @{principal}} = @{total-interest}`,
  },
  'term-balance': {
    symbols: OWED_SYMBOLS,
    numbers: String.raw`B = @{principal} + @{term-interest} - @{term-paid} = @{term-balance}`,
  },
  ...paymentFormulas('renewal', 'B', '@{debt}'),
} satisfies Formulas;
