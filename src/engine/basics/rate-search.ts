import { type Answer, noAnswer } from './answer';
import { Decimal, ZERO } from './decimal';

export const LOWEST_RATE: Decimal = new Decimal(-0.5);
export const HIGHEST_RATE: Decimal = new Decimal(1);

const TOLERANCE = 1e-20;
const MOST_STEPS = 60;

/** The answer was known to lie between `low` and `high`; `guess` was tried, and gave `value`. */
export interface SearchStep {
  low: Decimal;
  high: Decimal;
  guess: Decimal;
  value: Decimal;
}

export interface FoundRate {
  rate: Decimal;
  /** The last guess is the answer. Empty if the answer is an end of the range. */
  trail: SearchStep[];
}

export type SearchFailure = 'rate-too-low' | 'rate-too-high' | 'not-converged';

/** ln(value/target). Growth is nearly straight on this scale. A float will do, as it only steers the next guess. */
function logMiss(value: Decimal, target: Decimal): number {
  const excess = value.minus(target).div(target).toNumber();
  // Tens of thousands of periods can take a value beyond the largest float.
  if (Math.abs(value.e - target.e) > 300) return (value.e - target.e) * Math.LN10;
  return excess > -0.5 ? Math.log1p(excess) : Math.log(value.div(target).toNumber());
}

/**
 * Finds the rate from `lowest` to `highest` at which a positive, rising or falling `valueAt` meets `target` to 20 digits.
 * This is false position with the Pegasus rule: an end that stays put counts for less each time, so both close in.
 */
export function searchRate(
  valueAt: (rate: Decimal) => Decimal,
  target: Decimal,
  lowest: Decimal = LOWEST_RATE,
  highest: Decimal = HIGHEST_RATE,
): Answer<FoundRate, SearchFailure> {
  const atLowest = valueAt(lowest);
  const atHighest = valueAt(highest);
  let kept = { rate: lowest, miss: logMiss(atLowest, target) };
  let latest = { rate: highest, miss: logMiss(atHighest, target) };
  const trail: SearchStep[] = [];
  for (const { rate, miss } of [kept, latest])
    if (Math.abs(miss) < TOLERANCE) return { ok: true, rate, trail };
  if (kept.miss > 0 === latest.miss > 0) {
    return noAnswer(atHighest.gt(atLowest) === kept.miss > 0 ? 'rate-too-low' : 'rate-too-high');
  }

  // Zero goes first: it settles the sign of the answer, and is often the answer itself.
  const first = lowest.lt(0) && highest.gt(0) ? ZERO : lowest.plus(highest).div(2);
  for (let guess = first; trail.length < MOST_STEPS;) {
    const value = valueAt(guess);
    const miss = logMiss(value, target);
    const low = Decimal.min(kept.rate, latest.rate);
    const high = Decimal.max(kept.rate, latest.rate);
    trail.push({ low, high, guess, value });
    if (Math.abs(miss) < TOLERANCE) return { ok: true, rate: guess, trail };

    if (miss > 0 !== latest.miss > 0) kept = latest;
    else if (trail.length > 1) kept.miss *= latest.miss / (latest.miss + miss);
    latest = { rate: guess, miss };
    guess = guess.plus(kept.rate.minus(guess).times(miss / (miss - kept.miss)));

    // Try a round figure when one is very near, so that a rate of exactly 5% comes back as exactly 5%.
    const round = guess.toDecimalPlaces(8);
    if (round.minus(guess).abs().lt(1e-14) && round.minus(kept.rate).times(round.minus(latest.rate)).lt(0)) {
      guess = round;
    }
  }
  return noAnswer('not-converged');
}
