import type { SettledBond } from '../../../engine/bonds/bond';
import type { BondPayment } from '../../../engine/bonds/bond-payments';
import { type Decimal, ZERO } from '../../../engine/basics/decimal';
import { formatDate } from '../../../numbers/format-date';
import type { Plot, Series } from '../../../kit/example/outcome';

/** A timeline that starts on the settlement date, when nothing is paid to the buyer. */
export function paymentsPlot(title: string, { settlement }: SettledBond, payments: BondPayment[]): Plot {
  const each = (part: 'years' | 'amount' | 'presentValue'): Decimal[] => [
    ZERO,
    ...payments.map((payment) => payment[part]),
  ];
  const series: Series[] = [
    { label: 'Payment', tone: 'compare', style: 'columns', values: each('amount') },
    { label: 'Worth', tone: 'principal', style: 'columns', values: each('presentValue') },
  ];
  return {
    kind: 'plot',
    title,
    xLabel: 'Years',
    xKind: 'years',
    xs: each('years'),
    pointName: (index) => formatDate(payments[index - 1]?.date ?? settlement),
    yKind: 'money',
    // Below a zero yield a payment is worth more than its amount, and the taller column must go behind.
    series: payments[0]?.discountFactor.gt(1) ? series.reverse() : series,
  };
}
