import { expect, test } from 'vitest';
import { outcomeOf, resultsOf } from '../../support/outcomes';

// Expected figures come from Python's decimal module, with yearly tax taken one year at a time.

test('the shortcut falls $23.44 short of tax taken yearly', () => {
  expect(resultsOf('tax-drag')).toMatchObject({
    balance: '15882.11',
    'yearly-balance': '15905.55',
    gap: '23.44',
    'lost-growth': '489.89',
  });
});

test.each([
  ['years=40', '64002.13', '15231.37', '85198.95', '$376.37 more than'],
  ['years=2.75', '11360.62', '383.76', '11376.97', '$3.98 more than'],
  ['years=0.5', '10234.00', '66.00', '10234.00', 'the same as'],
  ['years=0.25', '10116.14', '32.76', '10116.14', '$0.18 less than'],
  ['rate=-2', '8551.85', '-408.45', '8579.67', '$1.49 more than'],
])('?%s leaves %s after %s of yearly tax', (query, yearly, paid, deferred, gap) => {
  expect(resultsOf('tax-drag', query)).toMatchObject({
    'yearly-balance': yearly,
    'tax-paid': paid,
    'deferred-balance': deferred,
  });
  expect(outcomeOf('tax-drag', query).words.gap).toBe(gap);
});
