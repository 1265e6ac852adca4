import { Decimal } from '../../../engine/basics/decimal';

/** A value's place along an axis, from 0 to 100. Floats place the ink; they never give a figure. */
export type Scale = (value: Decimal) => number;

export function linearScale(low: Decimal, high: Decimal): Scale {
  const start = low.toNumber();
  const span = high.toNumber() - start || 1;
  return (value) => Math.round(((value.toNumber() - start) / span) * 1e4) / 100;
}

export type Range = [low: Decimal, high: Decimal];

export const rangeOf = (values: Decimal[]): Range => [Decimal.min(...values), Decimal.max(...values)];

/**
 * A range for a chart and its ghost together. During a drag it stays the ghost's, and doubles only when the chart
 * outgrows it, so that the curve is seen to move. Refitting at each step would redraw the same shape.
 */
export function sharedRange([low, high]: Range, ghost?: Range, isDragging = false): Range {
  if (!ghost) return [low, high];
  const [from, to] = ghost;
  const span = to.minus(from);
  if (!isDragging || span.isZero()) return rangeOf([low, high, from, to]);
  const doubledTo = (needed: Decimal): Decimal =>
    span.times(2 ** Math.ceil(Math.log2(Math.max(1, +needed.div(span)))));
  const bottom = to.minus(doubledTo(to.minus(low)));
  return [
    low.gte(0) && from.gte(0) ? Decimal.max(bottom, 0) : bottom,
    from.plus(doubledTo(high.minus(from))),
  ];
}

/** Round values that cut the span into at most `parts` parts, which must be under six. */
export function roundTicks(low: Decimal, high: Decimal, parts: number, smallestStep = '0.01'): Decimal[] {
  const rough = Decimal.max(high.minus(low).div(parts), smallestStep);
  const unit = new Decimal(`1e${rough.e}`);
  const step = unit.times([1, 2, 5].find((size) => unit.times(size).gte(rough)) ?? 10);
  const first = low.div(step).ceil();
  return [0, 1, 2, 3, 4, 5].map((index) => first.plus(index).times(step)).filter((tick) => tick.lte(high));
}

/** Moves label positions (0 to 100) apart until they are `gap` from each other, keeping their order. */
export function spreadLabels(positions: number[], gap: number): number[] {
  const order = positions
    .map((position, index) => ({ position, index }))
    .sort((a, b) => a.position - b.position);
  const placed: number[] = [];
  let floor = 0;
  order.forEach(({ position, index }, rank) => {
    const ceiling = 92 - gap * (order.length - 1 - rank);
    floor = (placed[index] = Math.min(Math.max(position, floor), ceiling)) + gap;
  });
  return placed;
}
