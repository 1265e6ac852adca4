import { toCents } from '../../../engine/basics/decimal';
import { formatMoney } from '../../../numbers/format';
import { defineExample } from '../../../kit/example/definition';
import { count, figureText, money, percent } from '../../../kit/example/figure';
import { bySign } from '../../../kit/example/wording';
import { inputs } from './inputs';
import { solve } from './solve';
import { stepsOf } from './steps';
import { amortizationTable, pullPlot, worthBars } from './views';

export default defineExample({
  id: 'bond-value',
  inputs,
  compute(values) {
    const solution = solve(values);
    const { bond, rate, value, price } = solution;
    const answer = values.solve === 'price' ? money(price) : percent(rate);
    const label = values.solve === 'price' ? 'Price' : 'Yield';
    const gap = price.minus(toCents(bond.repaid));
    const size = formatMoney(gap.abs());

    return {
      results: {
        answer,
        'coupon-payment': money(toCents(bond.couponPayment)),
        periods: count(value.factors.periods),
        repaid: money(toCents(bond.repaid)),
        'coupons-value': money(price.minus(toCents(value.repaidValue))),
        'repaid-value': money(toCents(value.repaidValue)),
        gap: money(gap.abs()),
      },
      words: {
        answer: label,
        standing: bySign(
          gap,
          `The price is ${size} more than is repaid at the end: a premium.`,
          'The price is just what is repaid at the end, with no premium or discount.',
          `The price is ${size} less than is repaid at the end: a discount.`,
        ),
      },
      convention:
        'The bond is bought on a coupon date, just after that coupon is paid. The yield compounds semiannually, and nothing is rounded until it is shown.',
      summary: `${label}: ${figureText(answer)}.`,
      steps: () => stepsOf(solution, values.solve),
      charts: () => ({ main: pullPlot(solution), worth: worthBars(solution) }),
      tables: () => ({ schedule: amortizationTable(solution) }),
    };
  },
});
