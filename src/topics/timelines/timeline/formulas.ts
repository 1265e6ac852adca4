import type { Formulas } from '../../../kit/example/definition';
import { MOST_LEGS, MOST_TERMS } from './working';

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

/** Each comes twice: for dollars, and for multiples of x. */
function forAmounts(suffix: string, unit: string): Formulas {
  const [amount, value] = [`@{amount}${unit}`, `@{value}${unit}`];
  const moves = upTo(MOST_LEGS).map((legs) => {
    const powers = upTo(legs).map((leg) => String.raw`\times @{base-${leg}}^{@{periods-${leg}}}`);
    return [`move-${legs}${suffix}`, { numbers: `${amount} ${powers.join(' ')} = ${value}` }];
  });
  return {
    ...Object.fromEntries(moves),
    [`times${suffix}`]: { numbers: String.raw`${amount} \times @{factor} = ${value}` },
    [`future-value${suffix}`]: {
      symbols: String.raw`M \times \frac{(1 + i)^N - 1}{i}`,
      numbers: String.raw`${amount} \times \frac{@{base}^{@{count}} - 1}{@{i}} = ${value}`,
    },
    [`present-value${suffix}`]: {
      symbols: String.raw`M \times \frac{1 - (1 + i)^{-N}}{i}`,
      numbers: String.raw`${amount} \times \frac{1 - @{base}^{-@{count}}}{@{i}} = ${value}`,
    },
  };
}

const sums = upTo(MOST_TERMS).map((count) => {
  const terms = upTo(count).map((term) => `@{term-${term}}`);
  return [
    `sum-${count}`,
    { numbers: count > 1 ? `${terms.join(' + ')} = @{total}` : String.raw`\text{total} = @{total}` },
  ];
});

export default {
  'period-growth': {
    symbols: String.raw`1 + \frac{\r}{\n}`,
    numbers: String.raw`1 + \frac{@{rate}}{@{frequency}} = @{base}`,
  },
  'continuous-growth': { symbols: String.raw`e^{\r}`, numbers: String.raw`e^{@{rate}} = @{base}` },
  'interval-rate': { numbers: String.raw`i = @{base}^{@{n}/@{m}} - 1 = @{i}` },
  ...forAmounts('', ''),
  ...forAmounts('-x', 'x'),
  ...Object.fromEntries(sums),
  sides: {
    symbols: String.raw`\text{all received} - \text{all paid}`,
    numbers: '@{all-received} - @{all-paid} = @{total}',
  },
  'equation-paid': { numbers: '@{known} - @{multiple}x = 0' },
  'equation-received': { numbers: '@{known} + @{multiple}x = 0' },
  'solve-alone': { numbers: 'x = @{top} = @{answer}' },
  solve: { numbers: String.raw`x = \frac{@{top}}{@{bottom}} = @{answer}` },
} satisfies Formulas;
