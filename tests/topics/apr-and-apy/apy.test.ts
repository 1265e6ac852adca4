import { expect, test } from 'vitest';
import { drawerOf } from '../../support/formula-drawer';
import { resultsOf } from '../../support/outcomes';

// Worked out with Python's decimal module.
test('at ?frequency=continuous it gives the separately computed figures', () => {
  expect(resultsOf('apy', 'frequency=continuous')).toMatchObject({ apy: '6.1837', gap: '0.1837' });
});

test.each([
  [{}, '=EFFECT(0.06, 2)'],
  [{ rate: '-1' }, '=(1+(-0.01)/2)^2-1'],
])('at %o it offers %s', async (given, formula) => {
  expect((await drawerOf('apy', given)).formulas[0]).toBe(formula);
});

// LibreOffice accepts some of these, so recalculating there would not notice.
test('at ?rate=0 it avoids the functions that Excel refuses there', async () => {
  expect((await drawerOf('apy', { rate: '0' })).formulas.join()).not.toMatch(/EFFECT|NOMINAL|PRICE|YIELD/);
});
