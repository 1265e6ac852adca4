import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { definitions } from '../../../src/catalog/all-examples';
import { arbitraryInputs } from '../../support/arbitrary-inputs';
import { outcomeOf, resultsOf } from '../../support/outcomes';

// Expected figures come from Python's decimal module.

test.each([
  ['', /tax-deferred account is ahead by \$1,178\.32, .* lower later/],
  ['tax-later=32', /tax-free account is ahead by \$4,713\.28, .* higher later/],
  ['tax-later=24', /tie, because the tax rate is the same/],
  ['income=0', /tie to the cent/],
])('?%s names the shelter that leads', (query, verdict) => {
  expect(outcomeOf('accounts', query).words.verdict).toMatch(verdict);
});

test('the shelters tie whenever the tax rate does not change', async () => {
  const check = (given) => {
    const results = resultsOf('accounts', { ...given, 'tax-later': given.tax });
    expect(results['deferred-balance']).toBe(results['tax-free-balance']);
  };
  await fc.assert(fc.property(arbitraryInputs(definitions.accounts), check), { numRuns: 40 });
});

test('it says that a loss earns a refund, only when one does', () => {
  expect(outcomeOf('accounts', 'rate=-2').convention).toContain('refund');
  expect(outcomeOf('accounts', 'rate=-2&tax=0').convention).not.toContain('refund');
  expect(outcomeOf('accounts').convention).not.toContain('refund');
});
