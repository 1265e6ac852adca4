import type { Formulas } from '../../example/definition';

/** Growth with a simple part period, at a rate for one period: in symbols, and with the slots of part-period.ts. */
export const simplePartTex = (i: string, whole = '@{whole}', share = '@{share}'): string =>
  String.raw`\left(1 + ${i}\right)^{${whole}} \times \left(1 + ${share} \times ${i}\right)`;

export const simplePartSymbols = (i: string): string =>
  simplePartTex(i, String.raw`\text{whole}`, String.raw`\text{share}`);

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

/** The TeX for `balanceStep`. */
export const balanceFormula = {
  symbols: String.raw`A = \P\,(1 + i)^{N}`,
  numbers: String.raw`A = @{principal} \times @{base}^{@{periods}} = {@{principal} \times @{factor}} = @{balance}`,
};
