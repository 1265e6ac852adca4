import { expect, test } from 'vitest';
import { Decimal } from '../../../src/engine/basics/decimal';
import { interestTries } from '../../../src/engine/savings/interest-tries';

test.each([
  ['end', 1],
  ['start', 1.03],
])('with deposits at the %s, the tries fall to the count that earns the interest', (timing, early) => {
  // $5,000 and 16 deposits of $200, at 3% a half-year.
  const earned = 5000 * 1.03 ** 16 + (200 * early * (1.03 ** 16 - 1)) / 0.03 - 8200;
  const [principal, rate, deposit] = [5000, 0.06, 200].map((each) => new Decimal(each));
  const plan = { principal, rate, deposit, frequency: 2, depositsPerYear: 2, timing };
  const { lump, tries } = interestTries(plan, new Decimal(earned), 8);
  const counts = tries.map((each) => +each.toFixed(9));
  expect(+lump).toBeCloseTo(5000 + (200 * early) / 0.03, 6);
  expect(counts[0]).toBeGreaterThan(17);
  expect(counts).toEqual(counts.toSorted((first, second) => second - first));
  expect(counts[7]).toBeCloseTo(16, 8);
});
