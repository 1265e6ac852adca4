import type { Formulas } from '../../example/definition';

const tex = String.raw;

export const ANNUITY = tex`\frac{1 - (1 + i)^{-N}}{i}`;
export const ANNUITY_NUMBERS = tex`\frac{1 - @{base}^{-@{N}}}{@{i}}`;

/** The TeX for steps.ts. The arguments name the slots for r, n and m. */
export function timeValueFormulas(rate: string, frequency: string, perYear: string): Formulas {
  const [r, n, m] = [rate, frequency, perYear].map((name) => `@{${name}}`);
  return {
    'period-rate': {
      symbols: tex`i = \frac{\r}{\n}`,
      numbers: tex`i = \frac{${r}}{${n}} = @{i}`,
    },
    'period-rate-equivalent': {
      symbols: tex`i = \left(1 + \frac{\r}{\n}\right)^{\n/m} - 1`,
      numbers: tex`i = {\left(1 + \frac{${r}}{${n}}\right)^{${n}/${m}} - 1} = @{i}`,
    },
    'annuity-end': {
      symbols: tex`a = ${ANNUITY}`,
      numbers: tex`a = ${ANNUITY_NUMBERS} = @{a}`,
    },
    'annuity-start': {
      symbols: tex`a = ${ANNUITY}\,(1 + i)`,
      numbers: tex`a = ${ANNUITY_NUMBERS} \times @{base} = @{a}`,
    },
    'annuity-flat': { symbols: 'a = N', numbers: 'a = @{a}' },
    'yearly-rate': {
      symbols: tex`\r = \n \times i`,
      numbers: tex`\r = ${n} \times @{i} = @{answer}`,
    },
    'yearly-rate-equivalent': {
      symbols: tex`\r = \n\left((1 + i)^{m/\n} - 1\right)`,
      numbers: tex`\r = ${n}\left(@{base}^{${m}/${n}} - 1\right) = @{answer}`,
    },
  };
}
