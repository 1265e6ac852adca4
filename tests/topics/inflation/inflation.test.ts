import { expect, test } from 'vitest';
import { outcomeOf, resultsOf, rowsOf } from '../../support/outcomes';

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

test('gives today’s dollars after 20, 30 and 40 years, whatever the term', () => {
  expect(rowsOf(outcomeOf('inflation', 'years=3').tables.decades)).toEqual([
    ['20 years', '26850.64', '14866.55'],
    ['30 years', '43997.90', '18126.55'],
    ['40 years', '72095.68', '22101.42'],
  ]);
});

test.each([
  ['', 'more than'],
  ['rate=2&inflation=6', 'less than'],
  ['inflation=5.0625', 'just what'],
])('?%s buys %s the deposit buys', (query, wording) => {
  expect(outcomeOf('inflation', query).words.verdict).toContain(wording);
});
