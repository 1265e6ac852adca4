import type { Formulas } from '../../../kit/example/definition';
import { timeValueFormulas } from '../../../kit/subjects/time-value/formulas';

const tex = String.raw;

const WAIT = tex`\left(1 + \frac{\r}{\n}\right)^{\n \times \text{wait}}`;
const WAIT_NUMBERS = tex`\left(1 + \frac{@{rate}}{@{frequency}}\right)^{@{frequency} \times @{wait}}`;

/** The formulas that start from the principal, or after a wait from the balance. */
function fromAmount(suffix: string, symbol: string, slot: string): Formulas {
  return {
    [`payment${suffix}`]: {
      symbols: tex`M = \frac{${symbol}}{a}`,
      numbers: tex`M = \frac{${slot}}{@{a}} = @{answer}`,
    },
    [`factor-needed${suffix}`]: {
      symbols: tex`a = \frac{${symbol}}{M}`,
      numbers: tex`a = \frac{${slot}}{@{payment}} = @{a}`,
    },
  };
}

export default {
  ...timeValueFormulas('rate', 'frequency', 'payments'),
  ...fromAmount('', tex`\P`, '@{principal}'),
  ...fromAmount('-wait', 'B', '@{B}'),
  'period-rate-continuous': {
    symbols: tex`i = e^{\r/m} - 1`,
    numbers: tex`i = {e^{@{rate}/@{payments}} - 1} = @{i}`,
  },
  'yearly-rate-continuous': {
    symbols: tex`\r = m \ln(1 + i)`,
    numbers: tex`\r = @{payments} \ln @{base} = @{answer}`,
  },
  periods: { symbols: tex`N = m \times \t`, numbers: tex`N = @{payments} \times @{years} = @{N}` },
  grow: { symbols: tex`B = \P${WAIT}`, numbers: tex`B = @{principal}${WAIT_NUMBERS} = @{B}` },
  'grow-continuous': {
    symbols: tex`B = \P e^{\r \times \text{wait}}`,
    numbers: tex`B = @{principal} \times e^{@{rate} \times @{wait}} = @{B}`,
  },
  discount: {
    symbols: tex`\P = \frac{B}{${WAIT}}`,
    numbers: tex`\P = \frac{@{B}}{${WAIT_NUMBERS}} = @{answer}`,
  },
  'discount-continuous': {
    symbols: tex`\P = \frac{B}{e^{\r \times \text{wait}}}`,
    numbers: tex`\P = \frac{@{B}}{e^{@{rate} \times @{wait}}} = @{answer}`,
  },
  value: { symbols: tex`\P = M \times a`, numbers: tex`\P = {@{payment} \times @{a}} = @{answer}` },
  'value-wait': { symbols: tex`B = M \times a`, numbers: tex`B = {@{payment} \times @{a}} = @{B}` },
  'count-end': {
    symbols: tex`N = \frac{-\ln(1 - a \times i)}{\ln(1 + i)}`,
    numbers: tex`N = \frac{-\ln(1 - @{a} \times @{i})}{\ln @{base}} = @{N}`,
  },
  'count-start': {
    symbols: tex`N = \frac{-\ln\left(1 - \frac{a \times i}{1 + i}\right)}{\ln(1 + i)}`,
    numbers: tex`N = \frac{-\ln\left(1 - \frac{@{a} \times @{i}}{@{base}}\right)}{\ln @{base}} = @{N}`,
  },
  'count-flat': { symbols: 'N = a', numbers: 'N = @{N}' },
  years: { symbols: tex`\t = \frac{N}{m}`, numbers: tex`\t = \frac{@{N}}{@{payments}} = @{answer}` },
  search: { numbers: 'i = @{i}' },
  check: { symbols: tex`M \times a = \P`, numbers: tex`{@{payment} \times @{a}} = @{principal}` },
  'check-wait': {
    symbols: tex`\frac{M \times a}{(1 + i)^{m \times \text{wait}}} = \P`,
    numbers: tex`\frac{@{payment} \times @{a}}{@{W}} = @{principal}`,
  },
  interest: {
    symbols: tex`I = \text{all payments} - \P`,
    numbers: tex`I = {@{earlier} \times @{payment}} + @{last-payment} - @{principal} = @{total-interest}`,
  },
} satisfies Formulas;
