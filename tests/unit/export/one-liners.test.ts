import { expect, test } from 'vitest';
import { definitions } from '../../../src/catalog/all-examples';
import { workOut } from '../../../src/kit/example/evaluate';
import { oneLiners } from '../../../src/export/one-liners';
import { loadSheetModel } from '../../../src/catalog/sheets';

async function drawerOf(id, given) {
  const worked = workOut(definitions[id], given);
  const sheet = (await loadSheetModel(id))(worked.values, worked.outcome);
  return { note: sheet.note, formulas: oneLiners(worked, sheet).map(({ formula }) => formula) };
}

const BOND = 'DATE(2023, 1, 17), DATE(2032, 11, 15), 0.04125';

test.each([
  ['formula', { years: '7 months' }, '=FV(0.06/2, (7/12)*2, 0, -10000)'],
  ['spreadsheet', {}, '=FV(0.05/2, 5*2, 0, -10000)'],
  ['spreadsheet', { deposit: '0.5' }, '=FV(0.05/2, 5*2, -0.5, -10000)'],
  ['apy', {}, '=EFFECT(0.06, 2)'],
  ['apy', { rate: '-1' }, '=(1+(-0.01)/2)^2-1'],
  ['nominal-rate', {}, '=NOMINAL(0.0609, 2)'],
  ['mortgage', {}, '=PMT((1+0.05/2)^(2/12)-1, 25*12, -500000)'],
  ['calculator', { solve: 'principal' }, '=-PV(0.05/2, 10*2, 0, 20000)'],
  ['calculator', { solve: 'years' }, '=NPER(0.05/2, 0, -10000, 20000)/2'],
  ['bond-price', { convention: 'street' }, `=PRICE(${BOND}, 0.03575, 100, 2, 1)`],
  ['bond-yield', { convention: 'street', basis: '30-360' }, `=YIELD(${BOND}, 104.51558, 100, 2, 0)`],
])('%s at %o offers %s', async (id, given, formula) => {
  expect((await drawerOf(id, given)).formulas[0]).toBe(formula);
});

// LibreOffice accepts some of these, so recalculating there would not notice.
test.each([
  ['apy', { rate: '0' }],
  ['nominal-rate', { apy: '-1' }],
  ['offers', { 'rate-a': '0', 'rate-b': '-1' }],
  ['spreadsheet', { rate: '0' }],
  ['bond-price', { yield: '-1', convention: 'street' }],
  ['bond-yield', { price: '150' }],
])('%s at %o avoids the functions that Excel refuses there', async (id, given) => {
  expect((await drawerOf(id, given)).formulas.join()).not.toMatch(/EFFECT|NOMINAL|PRICE|YIELD/);
});

test.each([
  ['cd', { method: 'hand' }],
  ['cd', { method: 'ledger' }],
  ['mortgage', {}],
  ['bond-price', {}],
  ['bond-yield', {}],
  ['i-bond', {}],
])('%s at %o says that no built-in function follows its convention', async (id, given) => {
  expect((await drawerOf(id, given)).note).toContain('No built-in function');
});
