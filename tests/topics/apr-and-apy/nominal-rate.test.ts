import { expect, test } from 'vitest';
import { drawerOf } from '../../support/formula-drawer';
import { resultsOf } from '../../support/outcomes';

// Worked out with Python's decimal module.
test.each([
  ['frequency=12', { rate: '5.9263' }],
  ['frequency=continuous', { rate: '5.9118' }],
])('?%s gives the separately computed figures', (query, figures) => {
  expect(resultsOf('nominal-rate', query)).toMatchObject(figures);
});

test('at the defaults it offers a spreadsheet formula', async () => {
  expect((await drawerOf('nominal-rate')).formulas[0]).toBe('=NOMINAL(0.0609, 2)');
});

// LibreOffice accepts some of these, so recalculating there would not notice.
test('at ?apy=-1 it avoids the functions that Excel refuses there', async () => {
  expect((await drawerOf('nominal-rate', { apy: '-1' })).formulas.join()).not.toMatch(
    /EFFECT|NOMINAL|PRICE|YIELD/,
  );
});
