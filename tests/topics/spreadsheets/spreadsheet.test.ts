import { expect, test } from 'vitest';
import { drawerOf } from '../../support/formula-drawer';

test.each([
  [{}, '=FV(0.05/2, 5*2, 0, -10000)'],
  [{ deposit: '0.5' }, '=FV(0.05/2, 5*2, -0.5, -10000)'],
])('at %o it offers %s', async (given, formula) => {
  expect((await drawerOf('spreadsheet', given)).formulas[0]).toBe(formula);
});

// LibreOffice accepts some of these, so recalculating there would not notice.
test('at ?rate=0 it avoids the functions that Excel refuses there', async () => {
  expect((await drawerOf('spreadsheet', { rate: '0' })).formulas.join()).not.toMatch(
    /EFFECT|NOMINAL|PRICE|YIELD/,
  );
});
