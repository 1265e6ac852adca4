import { grow } from '../../support/solving';

/** `solve` gets a way to move a dollar from a date to the focal date, right or wrong. */
export function moving(r, at, solve, { hasLater = true } = {}) {
  const right = (t) => grow(r, at - t);
  return {
    answer: solve(right),
    'no-interest': solve(() => 1),
    'moved-wrong-way': solve((t) => grow(r, Math.abs(at - t) * (hasLater ? 1 : -1))),
    'date-for-distance': solve((t) => grow(r, t > at ? -t : t || at)),
    'rate-not-halved': solve((t) => grow(2 * r, at - t)),
    'periods-not-doubled': solve((t) => grow(r, (at - t) / 2)),
    'simple-interest': solve((t) => (t > at ? 1 / (1 + r * (t - at)) : 1 + r * (at - t))),
  };
}
