import type { Formulas } from '../../../kit/example/definition';

const differential = (floored: (gap: string) => string): Formulas[string] => ({
  symbols: String.raw`\text{differential} = \P \times ${floored(String.raw`\r - \text{comparison}`)} \times \frac{\text{months}}{12}`,
  numbers: String.raw`@{principal} \times ${floored('@{rate} - @{comparison}')} \times \frac{@{months}}{12} = @{differential}`,
});

export default {
  'three-months': {
    symbols: String.raw`\text{three months} = \frac{\P \times \r}{4}`,
    numbers: String.raw`\frac{@{principal} \times @{rate}}{4} = @{three-months}`,
  },
  differential: differential((gap) => `{(${gap})}`),
  'no-differential': differential((gap) => String.raw`{\max(${gap},\ 0)}`),
  charge: {
    symbols: String.raw`\text{charge} = \max(\text{three months},\allowbreak\ \text{differential})`,
    numbers: String.raw`\max(@{three-months},\allowbreak\ @{differential}) = @{charge}`,
  },
  crossing: {
    symbols: String.raw`\text{crossing rate} = \r - \frac{3 \times \r}{\text{months}}`,
    numbers: String.raw`@{rate} - \frac{3 \times @{rate}}{@{months}} = @{crossing-rate}`,
  },
} satisfies Formulas;
