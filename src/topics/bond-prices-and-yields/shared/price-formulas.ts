import type { Formulas } from '../../../kit/example/definition';

/** The TeX for steps.ts. `yieldSlot` is the yield as a fraction, and `cleanSlot` the quoted price. */
export function bondFormulas(yieldSlot: string, cleanSlot: string): Formulas {
  return {
    coupon: {
      symbols: String.raw`C = 100 \times \frac{\text{coupon rate}}{2}`,
      numbers: String.raw`C = 100 \times \frac{@{coupon}}{2} = @{C}`,
    },
    'share-gone': {
      symbols: String.raw`g = \frac{\text{days gone}}{\text{days in the half-year}}`,
      numbers: String.raw`g = \frac{@{days}}{@{period}} = @{g}`,
    },
    accrued: {
      symbols: String.raw`\text{accrued} = C \times g`,
      numbers: String.raw`\text{accrued} = @{C} \times @{g} = @{accrued}`,
    },
    'half-yield': {
      symbols: String.raw`i = \frac{\r}{2}`,
      numbers: String.raw`i = \frac{${yieldSlot}}{2} = @{i}`,
    },
    value: {
      symbols: String.raw`V = C + C \times \frac{1 - (1 + i)^{-(N - 1)}}{i} + \frac{100}{(1 + i)^{N - 1}}`,
      numbers: String.raw`V = @{C} + {@{C} \times \frac{1 - @{base}^{-@{later}}}{@{i}}} + \frac{100}{@{base}^{@{later}}} = @{V}`,
    },
    'flat-value': {
      symbols: String.raw`V = C + C \times (N - 1) + 100`,
      numbers: String.raw`V = @{C} + @{C} \times @{later} + 100 = @{V}`,
    },
    'simple-wait': {
      symbols: String.raw`\text{full} = \frac{V}{1 + w \times i}`,
      numbers: String.raw`\text{full} = \frac{@{V}}{1 + @{w} \times @{i}} = @{worth}`,
    },
    'compound-wait': {
      symbols: String.raw`\text{full} = \frac{V}{(1 + i)^{w}}`,
      numbers: String.raw`\text{full} = \frac{@{V}}{@{base}^{@{w}}} = @{worth}`,
    },
    clean: {
      symbols: String.raw`\text{clean} = \text{full} - \text{accrued}`,
      numbers: String.raw`\text{clean} = {@{worth} - @{owed}} = ${cleanSlot}`,
    },
    cost: {
      symbols: String.raw`\text{cost} = \P \times \frac{\text{clean}}{100} + \P \times \frac{\text{accrued}}{100}`,
      numbers: String.raw`\text{cost} = {@{face} \times \frac{${cleanSlot}}{100}} + {@{face} \times \frac{@{accrued}}{100}} \approx {@{clean-cost} + @{accrued-cost}} = @{cost}`,
    },
  };
}
