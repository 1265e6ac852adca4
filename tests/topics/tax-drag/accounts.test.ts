import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { definitions } from '../../../src/catalog/all-examples';
import { arbitraryInputs } from '../../support/arbitrary-inputs';
import { resultsOf } from '../../support/outcomes';

test('the shelters tie whenever the tax rate does not change', async () => {
  const check = (given) => {
    const results = resultsOf('accounts', { ...given, 'tax-later': given.tax });
    expect(results['deferred-balance']).toBe(results['tax-free-balance']);
  };
  await fc.assert(fc.property(arbitraryInputs(definitions.accounts), check), { numRuns: 40 });
});
