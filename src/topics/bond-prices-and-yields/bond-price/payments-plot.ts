import type { SettledBond } from '../../../engine/bonds/bond';
import type { BondPayment } from '../../../engine/bonds/bond-payments';
import { type Decimal, ZERO } from '../../../engine/basics/decimal';
import { formatDate } from '../../../numbers/format-date';
import { along, type ExactChart, type Series } from '../../../kit/pictures/chart';

/** A timeline that starts on the settlement date, when nothing is paid to the buyer. */
export function paymentsPlot(
  title: string,
  { settlement }: SettledBond,
  payments: BondPayment[],
): ExactChart {
  const over = along([{ years: ZERO, amount: ZERO, presentValue: ZERO }, ...payments], ({ years }) => years);
  const series: Series<Decimal>[] = [
    { name: 'Payment', tone: 'compare', style: 'columns', points: over(({ amount }) => amount) },
    { name: 'Worth', tone: 'principal', style: 'columns', points: over(({ presentValue }) => presentValue) },
  ];
  return {
    kind: 'lines',
    title,
    axis: 'Years',
    xKind: 'years',
    pointName: (index) => formatDate(payments[index - 1]?.date ?? settlement),
    yKind: 'money',
    reach: [0],
    // Below a zero yield a payment is worth more than its amount, and the taller column must go behind.
    series: payments[0]?.discountFactor.gt(1) ? series.reverse() : series,
  };
}
