import { Decimal } from './decimal';

/**
 * base^(p/q) for whole p and q, several times quicker than a fractional `pow`. A float gives the first 16 digits,
 * and one step of Halley's method on y^q = base^p triples them, using whole powers alone.
 */
export function rationalPower(base: Decimal, p: number, q: number): Decimal {
  if (p % q === 0) return base.pow(p / q);
  const guess = new Decimal(base.toNumber() ** (p / q));
  const wanted = base.pow(p);
  const got = guess.pow(q);
  const miss = wanted.minus(got);
  return guess.plus(guess.times(miss).times(2).div(wanted.plus(got).times(q).minus(miss)));
}
