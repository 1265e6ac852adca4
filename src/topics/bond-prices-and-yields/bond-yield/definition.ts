import { bondPrice } from '../../../engine/bonds/bond-price';
import { bondYield, type YieldFailure } from '../../../engine/bonds/bond-yield';
import type { Decimal } from '../../../engine/basics/decimal';
import type { SearchStep } from '../../../engine/basics/rate-search';
import { formatMoney, formatPercent } from '../../../numbers/format';
import { priceCurve } from '../shared/curve';
import { holding, paymentsTable } from '../shared/holding';
import { bondSteps } from '../shared/steps';
import { amountInputs, bondConvention, calendarInputs, settle } from '../shared/terms';
import { defineExample, NoAnswer, type ValuesOf } from '../../../kit/example/definition';
import { percent, price as per100 } from '../../../kit/example/figure';
import { priceInput } from '../../../kit/inputs/price';
import { FULL_RATES } from '../../../kit/tables/notes';
import { listTable } from '../../../kit/tables/list-table';
import type { Table } from '../../../kit/example/outcome';
import { working } from '../../../kit/example/wording';

const FAILURES: Record<YieldFailure, string> = {
  'rate-too-low': 'A price this high means a yield below −50%. Prices are per 100 of face value.',
  'rate-too-high': 'A price this low means a yield above 100%. Prices are per 100 of face value.',
  'no-time': 'By 30/360 no days are left before maturity, so every yield gives the same price.',
  'not-converged': 'No yield was found that gives this price.',
};

/** The search goes on to 20 digits. The table stops at the first try that prints as the answer does. */
function searchTable(trail: SearchStep[], rate: Decimal): Table | undefined {
  const match = trail.findIndex(({ guess }) => formatPercent(guess) === formatPercent(rate));
  const rows = trail
    .slice(0, match + 1)
    .map(({ low, high, guess, value }) => [
      `${formatPercent(low)} to ${formatPercent(high)}`,
      percent(guess),
      per100(value),
    ]);
  return (
    rows[0] && listTable('The search, try by try', ['Range left', 'Yield tried', 'Price'], rows, FULL_RATES)
  );
}

const inputs = {
  ...amountInputs,
  price: priceInput({ label: 'Clean price', initial: '104.51558', shareOf: 'face', slider: [70, 130, 0.25] }),
  ...calendarInputs,
};

export default defineExample({
  id: 'bond-yield',
  keepsDollars: true,
  inputs,
  compute({ face, price, ...terms }) {
    const bond = settle(terms);
    const found = bondYield(bond, price);
    if (!found.ok)
      throw new NoAnswer<ValuesOf<typeof inputs>>(
        found.reason === 'no-time' ? 'settlement' : 'price',
        FAILURES[found.reason],
      );

    const { rate, trail } = found;
    const priced = bondPrice(bond, rate);
    const { results, flags, payments } = holding(bond, priced, price, face);

    return {
      results: {
        ...results,
        yield: percent(rate),
        'current-yield': percent(bond.coupon.times(100).div(price)),
      },
      flags,
      convention: bondConvention(bond),
      summary: `The yield is ${formatPercent(rate)}, and the bond costs ${formatMoney(results.cost.value)}.`,
      steps() {
        const { accrual, discounting, closing } = bondSteps(bond, priced);
        return [
          ...accrual,
          {
            title: 'Search for the yield',
            text: 'Try yields until one gives your price; the next four steps check the one that does.',
            formula: 'search',
            reaches: 'yield',
            values: { found: `${working(rate.times(100), 8)}%` },
          },
          ...discounting.map((step) => ({ ...step, values: { ...step.values, r: working(rate) } })),
          ...closing('Check the price', 'Take out the accrued interest, and your price comes back.'),
        ];
      },
      charts: () => ({
        main: priceCurve(
          'The yield is where the curve meets your price',
          bond,
          rate,
          'Your price',
          () => price,
        ),
      }),
      tables: () => ({ schedule: paymentsTable(payments()), search: searchTable(trail, rate) }),
    };
  },
});
