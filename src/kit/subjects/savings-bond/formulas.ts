import type { Formulas } from '../../example/definition';

/** For a bond that is valued by a unit of this many dollars. */
export const savingsBondFormulas = (unit: string): Formulas => ({
  months: {
    symbols: String.raw`\text{months counted} = \text{held} - \text{left out}`,
    numbers: String.raw`\text{months counted} = @{held} - @{lost} = @{counted}`,
  },
  grow: {
    symbols: String.raw`U = \text{start} \times \left(1 + \frac{\r}{2}\right)^{\text{months}/6}`,
    numbers: String.raw`U = @{start} \times \left(1 + \frac{\htmlClass{q-r}{@{r}}}{2}\right)^{@{months}/6} = @{grown} \to @{end}`,
  },
  scale: {
    symbols: String.raw`A = \frac{\P}{\$${unit}} \times U`,
    numbers: String.raw`A = \frac{@{amount}}{\$${unit}} \times @{unit-value} = @{value}`,
  },
});
