import { expect, test } from 'vitest';
import { drawerOf } from '../../support/formula-drawer';
import { keysAt, typedAt } from '../../support/keystrokes';
import { outcomeOf, resultsOf } from '../../support/outcomes';
import { dollars, taught } from '../../support/taught';

test('the rule for a part period changes nothing without one', () => {
  expect(resultsOf('formula', 'part=simple')).toEqual(resultsOf('formula'));
  expect(outcomeOf('formula').flags['part-period']).toBe(false);
});

test('the home page’s picture runs on until the curve shows', () => {
  expect(taught('formula').labels('long-run')).toEqual([
    'Deposit $10,000.00',
    'Interest $21,000.00',
    `Interest on interest ${dollars(10_000 * 1.03 ** 70 - 31_000)}`,
  ]);
});

test('a number with no short decimal is typed to ten digits', async () => {
  const typed = await typedAt('formula', { years: '7 months' });
  expect(typed.n).toBe('1.166666667');
});

test('at ?years=1.25&part=simple it says why it does not fit a financial calculator', async () => {
  expect(await keysAt('formula', { years: '1.25', part: 'simple' })).toMatch(/part period/);
});

test('at ?years=7 months it offers a spreadsheet formula', async () => {
  expect((await drawerOf('formula', { years: '7 months' })).formulas[0]).toBe(
    '=FV(0.06/2, (7/12)*2, 0, -10000)',
  );
});
