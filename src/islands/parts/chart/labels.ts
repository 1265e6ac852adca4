import type { Decimal } from '../../../engine/basics/decimal';
import { type Figure, type FigureKind, figureText } from '../../../kit/example/figure';
import { formatPercent, formatShort } from '../../../numbers/format';
import { roundTicks } from './scale';

/** "$25k", "4.5%", "1.2e40". */
export function shortText(kind: FigureKind, value: Decimal): string {
  return kind === 'percent' ? formatPercent(value) : formatShort(value, kind === 'money' ? '$' : '');
}

/** The whole figure if it fits in `room` characters. The readout under the chart always has room. */
export function fittedText(figure: Figure, room: number): string {
  const text = figureText(figure);
  return text.length > room ? shortText(figure.kind, figure.value) : text;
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
