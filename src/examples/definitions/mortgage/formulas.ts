import type { Formulas } from '../../model/definition';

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
  'equivalent-rate': {
    symbols: String.raw`i = \left(1 + \frac{\r}{\n}\right)^{\n/m} - 1`,
    numbers: String.raw`i = \left(1 + \frac{@{rate}}{@{frequency}}\right)^{@{frequency}/@{m}} - 1 = @{i}`,
  },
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
  'first-interest': {
    symbols: String.raw`\text{first interest} = \P \times i`,
    numbers: String.raw`@{principal} \times @{i} = @{first-interest}`,
  },
  'total-interest': {
    symbols: String.raw`I = \text{all payments} - \P`,
    numbers: String.raw`I = @{earlier} \times @{paid} + @{last-payment} - @{principal} = {@{all-payments} - @{principal}} = @{total-interest}`,
  },
  'term-balance': {
    symbols: String.raw`B = \P + \text{interest} - \text{paid}`,
    numbers: String.raw`B = @{principal} + @{term-interest} - @{term-paid} = @{term-balance}`,
  },
  ...paymentFormulas('renewal', 'B', '@{debt}'),
} satisfies Formulas;
