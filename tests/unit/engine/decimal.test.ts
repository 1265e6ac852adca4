import { expect, test } from 'vitest';
import { roundHalfUp, toCents } from '../../../src/engine/basics/decimal';
import { d } from './support';

test.each([
  ['1.005', '1.01'],
  ['-1.005', '-1.01'],
  ['2.665', '2.67'],
  ['1.00499999999999999999', '1'],
  ['999999999999.995', '1000000000000'],
])('%s is %s to the cent', (amount, cents) => {
  expect(toCents(d(amount)).toFixed()).toBe(cents);
});

test('a tie that lost its last guard digit still rounds up', () => {
  expect(toCents(d('1050.625').minus('1e-35')).toFixed()).toBe('1050.63');
});

test('rounding happens once, not digit by digit', () => {
  expect(roundHalfUp(d('1.24920349'), 6).toFixed()).toBe('1.249203');
});
