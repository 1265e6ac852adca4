import type { Formulas } from '../../../kit/example/definition';
import { ANNUITY, ANNUITY_NUMBERS } from '../../../kit/subjects/time-value/formulas';

const tex = String.raw;

const COUPONS = tex`\text{PV}_{\text{coupons}}`;
const REPAYMENT = tex`\text{PV}_{\text{repaid}}`;

export default {
  coupon: {
    symbols: tex`C = \P \times \frac{\text{coupon rate}}{2}`,
    numbers: tex`C = {@{face} \times \frac{@{coupon}}{2}} = @{C}`,
  },
  periods: { symbols: tex`N = 2\t`, numbers: tex`N = 2 \times @{years} = @{N}` },
  'half-yield': { symbols: tex`i = \frac{\r}{2}`, numbers: tex`i = \frac{@{yield}}{2} = @{i}` },
  coupons: {
    symbols: tex`${COUPONS} = {C \times ${ANNUITY}}`,
    numbers: tex`{@{C} \times ${ANNUITY_NUMBERS}} = @{coupons}`,
  },
  'coupons-flat': { symbols: tex`${COUPONS} = C \times N`, numbers: tex`{@{C} \times @{N}} = @{coupons}` },
  repayment: {
    symbols: tex`${REPAYMENT} = \frac{\text{repaid}}{(1 + i)^{N}}`,
    numbers: tex`\frac{@{repaid}}{@{base}^{@{N}}} = @{repayment}`,
  },
  price: {
    symbols: tex`\text{price} = {${COUPONS} + ${REPAYMENT}}`,
    numbers: tex`{@{coupons} + @{repayment}} = @{price}`,
  },
  'strip-price': { symbols: tex`\text{price} = ${REPAYMENT}`, numbers: '@{repayment} = @{price}' },
  root: {
    symbols: tex`i = \left(\frac{\text{repaid}}{\text{price}}\right)^{1/N} - 1`,
    numbers: tex`i = {\left(\frac{@{repaid}}{@{price}}\right)^{1/@{N}} - 1} = @{i}`,
  },
  search: { numbers: 'i = @{i}' },
  yield: { symbols: tex`\r = 2 \times i`, numbers: tex`\r = {2 \times @{i}} = @{answer}` },
} satisfies Formulas;
