import { cents } from '../../support/solving';

/** A unit after some months at a yearly rate, rounded to the cent each half-year. */
export function unit(start, r, months) {
  for (let left = months; left > 0; left -= 6) start = cents(start * (1 + r / 2) ** (Math.min(left, 6) / 6));
  return start;
}
