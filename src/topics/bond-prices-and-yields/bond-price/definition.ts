import { bondCost, bondPrice, quotedPrice } from '../../../engine/bonds/bond-price';
import type { Decimal } from '../../../engine/basics/decimal';
import { formatMoney, formatNumber } from '../../../numbers/format';
import { priceCurve } from '../shared/curve';
import { holding, paymentsTable } from '../shared/holding';
import { bondSteps } from '../shared/steps';
import { amountInputs, bondConvention, calendarInputs, settle } from '../shared/terms';
import { defineExample } from '../../../kit/example/definition';
import { money } from '../../../kit/example/figure';
import { percentInput } from '../../../kit/inputs/amounts';
import { paymentsPlot } from './payments-plot';

const ONE_POINT = 0.01;

export default defineExample({
  id: 'bond-price',
  keepsDollars: true,
  inputs: {
    ...amountInputs,
    yield: percentInput({ label: 'Yield', initial: '3.575', symbol: 'r', slider: [0, 10, 0.025] }),
    ...calendarInputs,
  },
  compute({ face, yield: rate, ...terms }) {
    const bond = settle(terms);
    const price = bondPrice(bond, rate);
    const { clean } = quotedPrice(price);
    const { results, flags, payments } = holding(bond, price, clean, face);
    const [cost, modified] = [results.cost.value, results['modified-duration'].value];
    const costAt = (other: Decimal): Decimal => bondCost(bondPrice(bond, other), face).full;

    return {
      results: {
        ...results,
        'estimated-move': money(cost.times(modified).times(ONE_POINT)),
        fall: money(cost.minus(costAt(rate.plus(ONE_POINT)))),
        rise: money(costAt(rate.minus(ONE_POINT)).minus(cost)),
      },
      flags,
      convention: bondConvention(bond),
      summary: `The clean price is ${formatNumber(clean, 6)}, and the bond costs ${formatMoney(cost)}.`,
      steps() {
        const { accrual, discounting, closing } = bondSteps(bond, price);
        return [
          ...accrual,
          ...discounting,
          ...closing(
            'Take out the accrued interest',
            'What is left, to six places, is the price that is quoted.',
          ),
        ];
      },
      charts() {
        const slope = modified.times(price.full);
        const due = payments();
        return {
          main: priceCurve('The higher the yield, the lower the price', bond, rate, 'Estimate', (other) =>
            price.clean.minus(slope.times(other.minus(rate))),
          ),
          payments: paymentsPlot('Each payment, and what it is worth at settlement', bond, due),
          // The last payment holds the face value, and dwarfs the rest.
          coupons:
            due.length > 2 && bond.coupon.gt(0)
              ? paymentsPlot('A closer look, without the last payment', bond, due.slice(0, -1))
              : undefined,
        };
      },
      tables: () => ({ schedule: paymentsTable(payments()) }),
    };
  },
});
