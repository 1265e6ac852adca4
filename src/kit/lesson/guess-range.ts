import { Decimal } from '../../engine/basics/decimal';
import type { Guess } from '../pictures/picture';

const ROUND_SIZES = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10];

export interface GuessRange {
  low: Decimal;
  high: Decimal;
  step: Decimal;
}

/** Runs well past the answer to a round figure, so that neither its end nor its middle gives the answer away. */
export function guessRange({ answer: { value, kind }, from, chart }: Guess): GuessRange {
  const finest = kind === 'percent' ? '0.0001' : '0.01';
  const distance = value.minus(from).abs();
  // The handle can reach every line on its side, or the rail's end would be a hint.
  const side = value.gte(from) ? 1 : -1;
  const reaches = (chart?.series ?? []).map(
    ({ points }) => (Number(points.at(-1)?.[1] ?? from) - +from) * side,
  );
  const rough = Decimal.max(
    ...reaches,
    distance.isZero() ? from.abs().div(2) : distance.times(1.4),
    new Decimal(finest).times(10),
  );
  const unit = new Decimal(`1e${rough.e}`);
  const span = unit.times(ROUND_SIZES.find((size) => unit.times(size).gte(rough)) ?? 10);
  const step = Decimal.max(unit.div(span.gte(unit.times(4)) ? 10 : 100), finest);
  if (value.gte(from)) return { low: from, high: from.plus(span), step };
  return { low: value.gte(0) ? Decimal.max(from.minus(span), 0) : from.minus(span), high: from, step };
}
