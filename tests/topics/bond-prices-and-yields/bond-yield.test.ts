import { describe, expect, test } from 'vitest';
import { definitions } from '../../../src/catalog/all-examples';
import { evaluate, fieldTexts } from '../../../src/kit/example/evaluate';
import { linkQuery, readLink } from '../../../src/kit/example/link';
import { drawerOf } from '../../support/formula-drawer';
import { outcomeOf, refusalsOf, resultsOf, rowsOf } from '../../support/outcomes';

// Worked out with Python's decimal module, by bisection.
test.each([
  ['price=99-16', { yield: '4.1864', 'current-yield': '4.1457' }],
  ['price=99-16%2B', { yield: '4.1844', clean: '99.515625' }],
  ['price=150', { yield: '-0.7649' }],
  // 99 + 16.125/32 is 99.50390625, and a large purchase shows its last two places.
  ['price=99-161&face=100000000', { yield: '4.1859', 'clean-cost': '99503906.25' }],
])('?%s gives %o', (query, figures) => {
  expect(resultsOf('bond-yield', query)).toMatchObject(figures);
});

test.each([
  ['maturity=2020-01-01', 'settlement', 'must come before maturity, Jan 1, 2020'],
  ['price=1', 'price', 'a yield above 100%'],
  ['price=1045&maturity=2024-11-15', 'price', 'a yield below −50%'],
  ['settlement=2024-08-30&maturity=2024-08-31&basis=30-360', 'settlement', 'no days are left'],
])('?%s is refused at %s: %s', (query, input, message) => {
  expect(refusalsOf('bond-yield', query)).toEqual({ [input]: expect.stringContaining(message) });
});

test('the search table starts from the whole range and ends on the answer', () => {
  const rows = rowsOf(outcomeOf('bond-yield', 'price=99-16').tables.search);
  expect(rows[0]).toEqual(['−50% to 100%', '0.0000', '140.532113']);
  expect(rows.findIndex(([, tried]) => tried === '4.1864')).toBe(rows.length - 1);
});

describe('fields', () => {
  const definition = definitions['bond-yield'];

  test('a link carries ISO dates and a decimal price, however they were typed', () => {
    const texts = fieldTexts(definition, { price: '99-16+', maturity: '15 May 2040' });
    expect(linkQuery(definition, texts)).toBe('?price=99.515625&maturity=2040-05-15');
  });

  test.each([
    ['settlement', '2024-02-28', 1, 'Feb 29, 2024'],
    ['settlement', '2023-01-05', -10, 'Dec 26, 2022'],
    ['settlement', '1970-01-01', -1, 'Jan 1, 1970'],
    ['price', '99-16', 1, '99.75'],
    ['price', '0.1', -1, '0.01'],
  ])('the arrow keys move %s from %s by %i to %s', (name, text, steps, moved) => {
    const input = definition.inputs[name];
    expect(input.nudge(input.read(text).value, steps)).toBe(moved);
  });
});

test('a link written by hand keeps the plus of a price in 32nds', () => {
  const definition = definitions['bond-yield'];
  const { worked } = evaluate(definition, readLink(definition, new URLSearchParams('price=99-16+')));
  expect(worked.values.price.toFixed()).toBe('99.515625');
});

test('at ?convention=street&basis=30-360 it offers a spreadsheet formula', async () => {
  expect((await drawerOf('bond-yield', { convention: 'street', basis: '30-360' })).formulas[0]).toBe(
    '=YIELD(DATE(2023, 1, 17), DATE(2032, 11, 15), 0.04125, 104.51558, 100, 2, 0)',
  );
});

// LibreOffice accepts some of these, so recalculating there would not notice.
test('at ?price=150 it avoids the functions that Excel refuses there', async () => {
  expect((await drawerOf('bond-yield', { price: '150' })).formulas.join()).not.toMatch(
    /EFFECT|NOMINAL|PRICE|YIELD/,
  );
});

test('at the defaults it says that no built-in function follows its convention', async () => {
  expect((await drawerOf('bond-yield')).note).toContain('No built-in function');
});
