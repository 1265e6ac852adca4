import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { definitions } from '../../../src/catalog/all-examples';
import { arbitraryInputs } from '../../support/arbitrary-inputs';
import { outcomeOf, resultsOf, rowsOf } from '../../support/outcomes';

// Expected figures come from Python's decimal module, with yearly tax taken one year at a time.

describe('tax drag', () => {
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

  test('the schedule takes tax from each year’s interest', () => {
    const rows = rowsOf(outcomeOf('tax-drag').tables.schedule);
    expect(rows[0]).toEqual(['1', '609.00', '133.98', '10475.02']);
    expect(rows.at(-1).at(-1)).toBe('15905.55');
  });
});

test.each(['tax-drag', 'accounts'])('%s says that a loss earns a refund, only when one does', (id) => {
  expect(outcomeOf(id, 'rate=-2').convention).toContain('refund');
  expect(outcomeOf(id, 'rate=-2&tax=0').convention).not.toContain('refund');
  expect(outcomeOf(id).convention).not.toContain('refund');
});

describe('accounts', () => {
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
});

describe('inflation', () => {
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
});
