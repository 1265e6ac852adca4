import { expect, test } from 'vitest';
import { drawerOf } from '../../support/formula-drawer';
import { keysAt, typedAt } from '../../support/keystrokes';
import { resultsOf } from '../../support/outcomes';
import { taught } from '../../support/taught';

test('the rule for a part period changes nothing without one', () => {
  expect(resultsOf('formula', 'part=simple')).toEqual(resultsOf('formula'));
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

test('where a part period earns simple interest, a fractional exponent is a slip and not another rounding', () => {
  const typed = (10_000 * 1.03 ** 2.5).toFixed(2);
  const mark = taught('formula', { years: '1.25', part: 'simple' }).mark('balance', typed);
  expect([mark.outcome, mark.slip?.id]).toEqual(['wrong', 'part-compounded']);
});

test('with one period a year, no slip is about converting years to periods', () => {
  const lesson = taught('formula', { frequency: '1' });
  expect(lesson.marks('periods').slips).toEqual([]);
  expect(lesson.marks('balance').slips.map(({ id }) => id)).not.toContain('exponent-added');
});
