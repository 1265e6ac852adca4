import { Decimal, ONE, roundHalfUp } from '../../../engine/basics/decimal';
import { formatPercent } from '../../../numbers/format';
import { defineExample } from '../../../kit/example/definition';
import { along } from '../../../kit/pictures/chart';
import { percent } from '../../../kit/example/figure';
import { percentInput, taxInput } from '../../../kit/inputs/amounts';
import { listTable } from '../../../kit/tables/list-table';
import { working } from '../../../kit/example/wording';

/** The US federal brackets, then round rates. Those over 50% only carry the curve up to the reader's own. */
const OTHER_TAXES = [0, 10, 12, 22, 24, 32, 35, 37, 45, 50, 60, 70, 80, 90, 95].map((tax) =>
  new Decimal(tax).div(100),
);

/** The reader's tax rate among the others, in order. */
function taxesAround(tax: Decimal): Decimal[] {
  const others = OTHER_TAXES.filter((other) => !other.eq(tax) && other.lte(Decimal.max(tax, 0.5)));
  return [tax, ...others].sort((a, b) => a.cmp(b));
}

export default defineExample({
  id: 'municipal',
  keepsDollars: true,
  inputs: {
    rate: percentInput({ label: 'Tax-free yield', initial: '3.5', symbol: 'r', slider: [0, 8, 0.05] }),
    tax: taxInput({ label: 'Tax rate', initial: '24', slider: [0, 50, 1] }),
  },
  compute({ rate, tax }) {
    const equivalentAt = (share: Decimal): Decimal => rate.div(ONE.minus(share));
    const equivalent = equivalentAt(tax);

    return {
      results: { 'equivalent-rate': percent(equivalent) },
      flags: { negative: rate.lt(0) },
      convention: 'The municipal bond is taken to be wholly tax-free, and the other taxed in full.',
      summary: `A taxable bond must yield ${formatPercent(equivalent)} to match.`,
      steps() {
        const values = { kept: working(ONE.minus(tax), 12), equivalent: working(equivalent, 6) };
        return [
          {
            title: 'Find the share you keep',
            text: 'This much of each taxable dollar is left after tax.',
            formula: 'kept',
            values,
          },
          {
            title: 'Divide by that share',
            text: 'Tax multiplies a yield by k, so dividing undoes it.',
            formula: 'equivalent',
            reaches: 'equivalent-rate',
            values,
          },
          {
            title: 'Check',
            text: 'Tax the answer, and the tax-free yield comes back.',
            formula: 'check',
            values,
          },
        ];
      },
      charts() {
        const xs = taxesAround(tax);
        return {
          main: {
            kind: 'lines',
            title: 'The taxable yield that matches, by tax rate',
            axis: 'Tax rate',
            xKind: 'percent',
            yKind: 'percent',
            reach: [0],
            marker: xs.indexOf(tax),
            series: [
              { name: 'Taxable', tone: 'answer', points: along(xs)(equivalentAt) },
              { name: 'Tax-free', tone: 'interest', style: 'dashed', points: along(xs)(() => rate) },
            ],
          },
        };
      },
      tables: () => ({
        schedule: listTable(
          'At other tax rates',
          ['Tax rate', 'Taxable yield', 'Lost to tax'],
          taxesAround(tax).map((share) => {
            const taxable = roundHalfUp(equivalentAt(share), 6);
            return [share, taxable, taxable.minus(roundHalfUp(rate, 6))].map(percent);
          }),
        ),
      }),
    };
  },
});
