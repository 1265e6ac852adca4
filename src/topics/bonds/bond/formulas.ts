import type { Formulas } from '../../../kit/example/definition';

export default {
  coupon: {
    symbols: String.raw`C = \P \times \frac{\text{coupon rate}}{2}`,
    numbers: String.raw`C = @{face} \times \frac{@{coupon}}{2} = @{coupon-payment}`,
  },
  'cash-total': {
    symbols: String.raw`\text{total paid} = \P + 2\t \times C`,
    numbers: String.raw`@{face} + @{periods} \times @{coupon-payment} = @{cash-total}`,
  },
  factor: {
    symbols: String.raw`S = \frac{(1 + i)^{2\t} - 1}{i}`,
    numbers: String.raw`S = \frac{@{base}^{@{periods}} - 1}{@{i}} = @{factor}`,
  },
  'flat-factor': {
    symbols: String.raw`S = 2\t`,
    numbers: String.raw`S = 2 \times @{years} = @{factor}`,
  },
  account: {
    symbols: String.raw`R = C \times S`,
    numbers: String.raw`R = @{coupon-payment} \times @{factor} = @{account}`,
  },
  balance: {
    symbols: String.raw`A = \P + R`,
    numbers: String.raw`A = @{face} + @{account} = @{balance}`,
  },
} satisfies Formulas;
