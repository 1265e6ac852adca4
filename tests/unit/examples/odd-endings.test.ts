import { expect, test } from 'vitest';
import { outcomeOf, refusalsOf } from '../../support/outcomes';

test.each([
  ['', false],
  ['years=5.25', false],
  ['solve=years&payment=30000', false],
  // $9.7678 is rounded up to $9.77, so the 720 payments are not all needed.
  ['principal=1000&rate=12&years=60&payments=12', true],
  // The payment rounds to the interest alone, so the last one has to repay the loan.
  ['rate=100&years=100&payments=52', true],
])('payout?%s says that rounding moved its end: %s', (query, drifts) => {
  expect(outcomeOf('payout', query).flags.drifts).toBe(drifts);
});

test('a lone amount that never reaches FV is not told to raise its payment', () => {
  expect(refusalsOf('tvm', 'solve=n&pmt=0&pv=-1000&fv=500').pv).toMatch(/^At this rate PV never becomes FV/);
});
