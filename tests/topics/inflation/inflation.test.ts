import { expect, test } from 'vitest';
import { outcomeOf, resultsOf } from '../../support/outcomes';

// Expected figures come from Python's decimal module.

test.each([
  ['', '2.0000', '2.0024', '18126.55', '$40.42 too high'],
  ['rate=0', '-3.0000', '-2.9126', '4119.87', '$81.80 too low'],
  ['rate=3', '0.0000', '0.0218', '10065.74', '$65.74 too low'],
  ['rate=32&inflation=30', '2.0000', '3.5077', '28130.59', '$9,963.62 too low'],
  ['inflation=-2&years=7.25', '7.0000', '7.2066', '16561.78', '$94.00 too low'],
])('?%s estimates a real rate of %s, which is exactly %s', (query, estimate, exact, real, gap) => {
  expect(resultsOf('inflation', query)).toMatchObject({
    'approximate-rate': estimate,
    'real-rate': exact,
    'real-balance': real,
  });
  expect(outcomeOf('inflation', query).words.gap).toBe(gap);
});
