import type { SettledBond } from '../../../engine/bonds/bond';
import { bondPrice } from '../../../engine/bonds/bond-price';
import { Decimal } from '../../../engine/basics/decimal';
import type { Plot, Series } from '../../../kit/example/outcome';

/** Where the yields are plotted, in percent above the lowest. */
const OFFSETS = Array.from({ length: 21 }, (_, index) => index / 2);

/**
 * Clean price against yield, with the reader's point marked and a straight `guide` through it. The axis stays
 * at 0% to 10% while it can, so that the point is seen to travel along the curve.
 */
export function priceCurve(
  title: string,
  bond: SettledBond,
  rate: Decimal,
  guide: string,
  guideAt: (rate: Decimal) => Decimal,
): Plot {
  const lowest = rate.gte(0) && rate.lte(0.1) ? 0 : rate.times(100).round().minus(5).clamp(-50, 90);
  const others = OFFSETS.map((offset) => Decimal.add(lowest, offset).div(100)).filter((x) => !x.eq(rate));
  const xs = [...others, rate].sort((a, b) => a.cmp(b));
  const prices = xs.map((x) => bondPrice(bond, x).clean);
  const marker = xs.indexOf(rate);
  // The guide stops at the foot of the chart, rather than stretch it below zero.
  const floor = Decimal.min(...prices);
  const line = xs.map(guideAt).filter((value, index) => index <= marker || value.gte(floor));
  const series: Series[] = [
    { label: 'Price', tone: 'interest', style: 'line', values: prices },
    { label: guide, tone: 'compare', style: 'dashed', values: line },
  ];
  return {
    kind: 'plot',
    title,
    xLabel: 'Yield',
    xKind: 'percent',
    xs,
    yKind: 'price',
    zoomed: true,
    series,
    marker,
  };
}
