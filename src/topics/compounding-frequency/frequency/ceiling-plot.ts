import { Decimal } from '../../../engine/basics/decimal';
import { formatCount } from '../../../numbers/format';
import type { Plot } from '../../../kit/example/outcome';

/** Daily is left off: an axis that ran to 365 would squeeze the whole bend against its left edge. */
const PLOTTED = [1, 2, 3, 4, 6, 12];

/** Gains are plotted because the balances can be too close for an axis to tell apart. */
export function ceilingPlot(ceiling: Decimal, balanceWith: (perYear: number) => Decimal): Plot {
  const xs = PLOTTED.map((perYear) => new Decimal(perYear));
  const annual = balanceWith(1);
  const gains = PLOTTED.map((perYear) => balanceWith(perYear).minus(annual));
  const names = xs.map((x) => `${formatCount(x, 'period')} a year`);
  return {
    kind: 'plot',
    title: 'The gain over annual compounding has a ceiling',
    xLabel: 'Periods',
    xKind: 'years',
    xs,
    pointName: (index) => names[index] ?? '',
    yKind: 'money',
    series: [
      { label: 'Continuous', tone: 'compare', style: 'dashed', values: xs.map(() => ceiling.minus(annual)) },
      { label: 'Gain', tone: 'interest', style: 'line', values: gains },
    ],
  };
}
