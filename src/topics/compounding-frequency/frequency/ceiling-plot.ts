import { Decimal } from '../../../engine/basics/decimal';
import { formatCount } from '../../../numbers/format';
import { along, type ExactChart } from '../../../kit/pictures/chart';

/** Daily is left off: an axis that ran to 365 would squeeze the whole bend against its left edge. */
const PLOTTED = [1, 2, 3, 4, 6, 12];

/** Gains are plotted because the balances can be too close for an axis to tell apart. */
export function ceilingPlot(ceiling: Decimal, balanceWith: (perYear: number) => Decimal): ExactChart {
  const over = along(PLOTTED, (perYear) => new Decimal(perYear));
  const annual = balanceWith(1);
  const gains = over((perYear) => balanceWith(perYear).minus(annual));
  const names = gains.map(([x]) => `${formatCount(x, 'period')} a year`);
  return {
    kind: 'lines',
    title: 'The gain over annual compounding has a ceiling',
    axis: 'Periods',
    xKind: 'years',
    pointName: (index) => names[index] ?? '',
    yKind: 'money',
    reach: [0],
    series: [
      { name: 'Continuous', tone: 'compare', style: 'dashed', points: over(() => ceiling.minus(annual)) },
      { name: 'Gain', tone: 'interest', points: gains },
    ],
  };
}
