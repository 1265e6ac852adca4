import type { SettledBond } from '../../../engine/bonds/bond';
import { bondPrice } from '../../../engine/bonds/bond-price';
import { Decimal } from '../../../engine/basics/decimal';
import { along, type ExactChart, type Series } from '../../../kit/pictures/chart';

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
): ExactChart {
  const lowest = rate.gte(0) && rate.lte(0.1) ? 0 : rate.times(100).round().minus(5).clamp(-50, 90);
  const others = OFFSETS.map((offset) => Decimal.add(lowest, offset).div(100)).filter((x) => !x.eq(rate));
  const xs = [...others, rate].sort((a, b) => a.cmp(b));
  const over = along(xs);
  const prices = over((x) => bondPrice(bond, x).clean);
  const marker = xs.indexOf(rate);
  // The guide stops at the foot of the chart, rather than stretch it below zero.
  const floor = Decimal.min(...prices.map(([, price]) => price));
  const line = over(guideAt).filter(([, value], index) => index <= marker || value.gte(floor));
  const series: Series<Decimal>[] = [
    { name: 'Price', tone: 'interest', points: prices },
    { name: guide, tone: 'compare', style: 'dashed', points: line },
  ];
  return {
    kind: 'lines',
    title,
    axis: 'Yield',
    xKind: 'percent',
    yKind: 'price',
    series,
    marker,
  };
}
