import { grow } from '../../support/solving';

// Each result, and what each slip makes of it, in floats: `r` compounded `n` times a year is restated for `m`.

const root = (r, n, m) => ({
  answer: grow(r, 1 / m, n) - 1,
  'rate-divided': r / m,
  'apy-divided': (grow(r, 1, n) - 1) / m,
  'rate-as-apy': (1 + r) ** (1 / m) - 1,
});

export const nominal = (r, n, m) => ({
  ...Object.fromEntries(Object.entries(root(r, n, m)).map(([id, rate]) => [id, rate * m])),
  'one-period': root(r, n, m).answer,
});

export const periodic = (r, n, m) => ({
  ...root(r, n, m),
  'nominal-for-period': nominal(r, n, m).answer,
  'old-period': r / n,
});

export const continuous = (r, n) => ({
  answer: n * Math.log(1 + r / n),
  'rate-kept': r,
  'rate-as-apy': Math.log(1 + r),
  'apy-given': grow(r, 1, n) - 1,
});
