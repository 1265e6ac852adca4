import { Decimal } from '../../engine/basics/decimal';
import type { Size } from '../../kit/pictures/ink';

/** A size's place along an axis, from 0 to 100. Floats place the ink; they never give a figure. */
export type Scale = (size: Size) => number;

export type Range = [low: Decimal, high: Decimal];

export function rangeOf(sizes: Size[]): Range {
  const numbers = sizes.map(Number);
  return [new Decimal(Math.min(...numbers)), new Decimal(Math.max(...numbers))];
}

/** Places in each percent. Diagrams are coarse, which keeps their paths short; a chart can fill a projector. */
const COARSE = 10;
export const FINE = 100;

/** A scale from left to right that reaches all of `sizes`. */
export function scaleOver(sizes: Size[], steps = COARSE): Scale {
  const numbers = sizes.map(Number);
  const low = Math.min(...numbers);
  const span = Math.max(...numbers) - low || 1;
  return (size) => Math.round(((Number(size) - low) / span) * (100 * steps)) / steps;
}

/** The same from the top down, so that the largest is at 0. */
export function downScale(sizes: Size[], steps = COARSE): Scale {
  const up = scaleOver(sizes, steps);
  return (size) => Math.round((100 - up(size)) * steps) / steps;
}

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
