import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decimal } from '../../../src/engine/basics/decimal';
import { outcomeOf, refusalsOf } from '../../support/outcomes';
import {
  answerOf,
  decimalRows,
  holds,
  LOAN,
  query,
  rate,
  shown,
  units,
} from '../../support/textbook-problems';
import { taught } from '../../support/taught';
import { couponsWorth } from './solvers';

const BOND = {
  face: fc.constantFrom(1000, 25000),
  coupon: units(0, 96, 8),
  yield: rate,
  years: units(1, 60, 2),
};

test('a solved value, put back, gives the goal', () =>
  holds({ ...BOND, redemption: fc.constantFrom(100, 104.2) }, (bond) => {
    const price = answerOf('bond-value', bond);
    const found = 100 * answerOf('bond-value', { ...bond, price, solve: 'yield' });
    expect(answerOf('bond-value', { ...bond, yield: found.toFixed(10) })).toBe(price);
  }));

test('it agrees with bond-price on a coupon date', () =>
  holds({ ...BOND, years: LOAN.years }, (bond) => {
    const dates = { settlement: '2025-05-15', maturity: `${2025 + bond.years}-05-15` };
    const clean = new Decimal(shown('bond-price', { ...bond, ...dates }, 'clean'));
    expect(shown('bond-value', { ...bond, face: 1_000_000 })).toBe(clean.times(10_000).toFixed(2));
  }));

test('every row adds up, with the yield on the carrying value as its interest', () =>
  holds(BOND, (bond) => {
    const { results, tables } = outcomeOf('bond-value', query(bond));
    const rows = decimalRows(tables.schedule);
    let carried = results.answer.value;
    for (const [, coupon, interest, , value] of rows) {
      expect(Math.abs(interest.toNumber() - (carried.toNumber() * bond.yield) / 200)).toBeLessThan(0.016);
      carried = carried.plus(interest).minus(coupon);
      expect(value.eq(carried)).toBe(true);
    }
    expect([carried.toNumber(), rows.at(-1).at(-1).toNumber()]).toEqual([bond.face, 0]);
  }));

test('the yield to call prices the shorter bond at what was paid', () => {
  const found = +taught('bond-value').scene.with('called').figure('rate').value;
  expect(couponsWorth(25, found, 5) + 1020 / (1 + found / 2) ** 10).toBeCloseTo(925.61, 6);
});

test.each([
  ['at-par', { redemption: '103' }],
  ['strip', { solve: 'yield' }],
  ['called', { years: '1.5' }],
])('does not offer %s at %j', (variation, given) => {
  expect(taught('bond-value', given).scene.changes(variation)).toBeUndefined();
});

test.each([
  ['solve=yield&price=9.25', 'price', /not its price per 100/],
  ['years=2.3', 'years', /half/],
])('at %s it says why there is no answer', (link, input, reason) => {
  expect(refusalsOf('bond-value', link)).toEqual({ [input]: expect.stringMatching(reason) });
});
