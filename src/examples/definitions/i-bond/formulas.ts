import type { Formulas } from '../../model/definition';

const rate = (slot: string): string => String.raw`\htmlClass{q-r}{@{${slot}}}`;

export default {
  months: {
    symbols: String.raw`\text{months counted} = \text{held} - \text{left out}`,
    numbers: String.raw`\text{months counted} = @{held} - @{lost} = @{counted}`,
  },
  composite: {
    symbols: String.raw`\r = \text{fixed} + {2 \times \text{inflation}} + {\text{fixed} \times \text{inflation}}`,
    numbers: String.raw`\r = @{fixed} + {2 \times @{inflation}} + {@{fixed} \times @{inflation}} = @{sum} \to ${rate('composite')}`,
  },
  grow: {
    symbols: String.raw`U = \text{start} \times \left(1 + \frac{\r}{2}\right)^{\text{months}/6}`,
    numbers: String.raw`U = @{start} \times \left(1 + \frac{${rate('r')}}{2}\right)^{@{months}/6} = @{grown} \to @{end}`,
  },
  scale: {
    symbols: String.raw`A = \frac{\P}{\$25} \times U`,
    numbers: String.raw`A = \frac{@{amount}}{\$25} \times @{unit-value} = @{value}`,
  },
} satisfies Formulas;
