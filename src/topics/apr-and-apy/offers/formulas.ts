import type { Formulas } from '../../../kit/example/definition';
import { simplePartSymbols, simplePartTex } from '../../../kit/subjects/growth/formulas';

function offerFormulas(letter: string): Formulas {
  const [rate, frequency] = [`@{rate-${letter}}`, `@{frequency-${letter}}`];
  return {
    [`apy-${letter}`]: {
      symbols: String.raw`\text{APY} = \left(1 + \frac{\r}{\n}\right)^{\n} - 1`,
      numbers: String.raw`\left(1 + \frac{${rate}}{${frequency}}\right)^{${frequency}} - 1 = @{apy-${letter}}`,
    },
    [`balance-${letter}`]: {
      symbols: String.raw`A = \P\left(1 + \frac{\r}{\n}\right)^{\n\t}`,
      numbers: String.raw`@{principal} \times @{base}^{@{periods}} = @{balance-${letter}}`,
    },
    [`split-${letter}`]: {
      symbols: String.raw`A = \P${simplePartSymbols(String.raw`\frac{\r}{\n}`)}`,
      numbers: String.raw`@{principal}${simplePartTex(String.raw`\frac{${rate}}{${frequency}}`)} = @{balance-${letter}}`,
    },
  };
}

export default {
  ...offerFormulas('a'),
  ...offerFormulas('b'),
  gap: {
    symbols: String.raw`\text{lead} = \text{larger} - \text{smaller}`,
    numbers: String.raw`@{larger} - @{smaller} = @{gap}`,
  },
} satisfies Formulas;
