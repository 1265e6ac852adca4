import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromWholeCents, interestInCents, wholeCents } from '../../../src/engine/basics/cents';
import { Decimal } from '../../../src/engine/basics/decimal';
import { anyMoney, anyRate, d } from './support';

test('an amount survives the trip through whole cents', () => {
  fc.assert(fc.property(anyMoney, (amount) => fromWholeCents(wholeCents(amount)).eq(amount)));
});

test('a tie under a rate with no exact decimal rounds away from zero', () => {
  expect(interestInCents(d('0.04'), 12)(150n)).toBe(1n);
  expect(interestInCents(d('0.04'), 12)(149n)).toBe(0n);
  expect(interestInCents(d('-0.04'), 12)(150n)).toBe(-1n);
});

test('interest on whole cents agrees with decimal arithmetic', () => {
  fc.assert(
    fc.property(anyMoney, anyRate, fc.constantFrom(1, 2, 12, 365), (amount, rate, divisor) => {
      const expected = amount.times(rate).div(divisor).toDecimalPlaces(2, Decimal.ROUND_HALF_UP);
      return fromWholeCents(interestInCents(rate, divisor)(wholeCents(amount))).eq(expected);
    }),
  );
});
