import { Decimal } from '../../engine/basics/decimal';
import { type Figure, type FigureKind, figureText } from '../../kit/example/figure';
import { formatPercent, formatShort } from '../../numbers/format';

/** "$25k", "4.5%", "1.2e40". */
export function shortText(kind: FigureKind, value: Decimal): string {
  return kind === 'percent' ? formatPercent(value) : formatShort(value, kind === 'money');
}

/** The whole figure if it fits in `room` characters. The readout under the chart always has room. */
export function fittedText(figure: Figure, room: number): string {
  const text = figureText(figure);
  return text.length > room ? shortText(figure.kind, figure.value) : text;
}

/** Round values that cut the span into at most `parts` parts, which must be under six. */
function roundTicks(low: Decimal, high: Decimal, parts: number, smallestStep = '0.01'): Decimal[] {
  const rough = Decimal.max(high.minus(low).div(parts), smallestStep);
  const unit = new Decimal(`1e${rough.e}`);
  const step = unit.times([1, 2, 5].find((size) => unit.times(size).gte(rough)) ?? 10);
  const first = low.div(step).ceil();
  return [0, 1, 2, 3, 4, 5].map((index) => first.plus(index).times(step)).filter((tick) => tick.lte(high));
}

/** Leaves out a tick that short text would round: $10,002 must not be marked "$10k". */
export function sideTicks(kind: FigureKind, low: Decimal, high: Decimal): Decimal[] {
  if (kind === 'percent') return roundTicks(low, high, 5, '0.00001');
  return roundTicks(low, high, 5).filter(
    (tick) => tick.sd() <= (tick.e < 15 ? (Math.max(tick.e, 0) % 3) + 3 : 2),
  );
}

/** Longer labels get fewer ticks, so that they stay apart on a phone. */
export function bottomTicks(kind: FigureKind, low: Decimal, high: Decimal): Decimal[] {
  const ticks = roundTicks(low, high, 5.5);
  return ticks.some((tick) => shortText(kind, tick).length > 3) ? roundTicks(low, high, 3.2) : ticks;
}
