import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { type BondTerms, couponDate, settleBond } from '../../../src/engine/bonds/bond';
import { bondDuration, bondPayments } from '../../../src/engine/bonds/bond-payments';
import { bondCost, bondPrice, quotedPrice } from '../../../src/engine/bonds/bond-price';
import { bondYield } from '../../../src/engine/bonds/bond-yield';
import { type CalendarDate, daysInMonth } from '../../../src/engine/dates/calendar';
import { addMonths, daysBetween } from '../../../src/engine/dates/dates';
import type { Basis } from '../../../src/engine/dates/day-count';
import figures from '../../fixtures/engine-figures.json';
import { anyRate, cases, d, date, expectNear, found, percent } from './support';

/** The 10-year note with CUSIP 91282CFV8, as auctioned in January 2023. */
const note: BondTerms = {
  coupon: percent(4.125),
  settlement: date('2023-01-17'),
  maturity: date('2032-11-15'),
  convention: 'treasury',
  basis: 'actual',
};

function dayIn(monthsFrom2023: number, day: number): CalendarDate {
  const month = addMonths({ year: 2023, month: 1 }, monthsFrom2023);
  return { ...month, day: Math.min(day, daysInMonth(month)) };
}

const anyDay = fc.oneof(fc.integer({ min: 1, max: 31 }), fc.constantFrom(1, 28, 29, 30, 31));
const anyBond = fc
  .record({
    start: fc.oneof(fc.nat(24), fc.constantFrom(1, 13)),
    months: fc.oneof(fc.nat(7), fc.nat(1199)),
    days: fc.tuple(anyDay, anyDay),
    coupon: fc.nat(120).map((eighths) => percent(eighths / 8)),
    convention: fc.constantFrom('treasury', 'street'),
    basis: fc.constantFrom('actual', '30-360'),
  })
  .map(({ start, months, days, ...terms }) =>
    settleBond({ ...terms, settlement: dayIn(start, days[0]), maturity: dayIn(start + months, days[1]) }),
  )
  .filter((bond) => bond.ok);

test('the Treasury convention reproduces an auction', () => {
  const price = bondPrice(found(settleBond(note)), percent(3.575));
  expect(Object.values(quotedPrice(price)).map(String)).toEqual(['104.51558', '0.717887', '105.233467']);
  expect(Object.values(bondCost(price, d(10000))).map(String)).toEqual(['10451.56', '71.79', '10523.35']);
});

test.each(cases(figures.bonds))(
  'settling %s, maturing %s, %s, agrees with LibreOffice',
  (settlement, maturity, basis, daysGone, periodDays, couponsLeft, clean, yieldPercent) => {
    const bond = found(
      settleBond({
        coupon: percent(4.75),
        settlement: date(settlement),
        maturity: date(maturity),
        convention: 'street',
        basis: basis as Basis,
      }),
    );
    expect([bond.daysGone, bond.periodDays, bond.couponsLeft].map(String)).toEqual([
      daysGone,
      periodDays,
      couponsLeft,
    ]);
    expectNear(bondPrice(bond, percent(6.1)).clean, clean, 1e-9);
    expectNear(found(bondYield(bond, d(97.25))).rate.times(100), yieldPercent, 1e-8);
  },
);

test.each([
  ['2030-08-30', 1, '2030-02-28'],
  ['2030-08-30', 2, '2029-08-30'],
  ['2031-06-30', 1, '2030-12-31'],
  ['2026-02-28', 4, '2024-02-29'],
  ['2028-02-28', 1, '2027-08-28'],
])('maturity %s, %i half-years back, pays on %s', (maturity, back, expected) => {
  expect(couponDate(date(maturity), back)).toEqual(date(expected));
});

test('settlement falls inside its coupon period, and 30/360 never counts past the end of it', () => {
  for (let month = 24; month < 30; month++) {
    for (const day of [1, 2, 27, 28, 29, 30, 31]) {
      for (let index = 0; index < 24 * 31; index++) {
        const settlement = dayIn(Math.floor(index / 31), (index % 31) + 1);
        const bond = found(settleBond({ ...note, settlement, maturity: dayIn(month, day), basis: '30-360' }));
        const inside =
          daysBetween(bond.previousCoupon, settlement) >= 0 && daysBetween(settlement, bond.nextCoupon) > 0;
        if (!inside || bond.daysGone < 0 || bond.daysGone > 180) expect.fail(JSON.stringify(bond));
      }
    }
  }
});

test('price and yield undo each other', () => {
  fc.assert(
    fc.property(anyBond, anyRate, (bond, rate) => {
      const { clean } = bondPrice(bond, rate);
      fc.pre(bond.couponsLeft > 1 || bond.shareLeft.gt(0));
      const search = found(bondYield(bond, clean));
      expectNear(search.rate, rate, 1e-16);
      expect(search.trail.length).toBeLessThan(25);
    }),
  );
});

test('the payments, discounted one by one, add up to the full price', () => {
  fc.assert(
    fc.property(anyBond, anyRate, (bond, rate) => {
      const price = bondPrice(bond, rate);
      const payments = bondPayments(bond, price);
      expectNear(
        payments.reduce((sum, { presentValue }) => sum.plus(presentValue), d(0)).div(price.full),
        1,
        1e-28,
      );
      expect([payments[0]?.date, payments.at(-1)?.date]).toEqual([bond.nextCoupon, bond.maturity]);
    }),
  );
});

test('modified duration is the slope of the full price under either convention', () => {
  fc.assert(
    fc.property(anyBond, anyRate, (bond, rate) => {
      const price = bondPrice(bond, rate);
      const drop = bondPrice(bond, rate.minus(1e-9)).full.minus(bondPrice(bond, rate.plus(1e-9)).full);
      expectNear(bondDuration(bond, price).modified, drop.div(2e-9).div(price.full), 1e-10);
    }),
  );
});

test('a par bond on a coupon date has the textbook Macaulay duration', () => {
  const bond = found(settleBond({ ...note, coupon: percent(6), settlement: date('2022-11-15') }));
  const price = bondPrice(bond, percent(6));
  expectNear(price.clean, 100, 1e-30);
  expectNear(bondDuration(bond, price).macaulay, (1.03 / 0.06) * (1 - 1.03 ** -20), 1e-12);
});

test('no answer comes with its reason', () => {
  const bond = found(settleBond(note));
  const lastDay = found(
    settleBond({ ...note, settlement: date('2032-08-31'), maturity: date('2032-09-01'), basis: '30-360' }),
  );
  expect(settleBond({ ...note, settlement: note.maturity })).toMatchObject({ reason: 'matured' });
  expect(settleBond({ ...note, maturity: date('2123-01-17') }).ok).toBe(true);
  expect(settleBond({ ...note, maturity: date('2123-01-18') })).toMatchObject({ reason: 'over-100-years' });
  expect(bondYield(bond, d(0.01))).toMatchObject({ reason: 'rate-too-high' });
  expect(bondYield(bond, d(1e6))).toMatchObject({ reason: 'rate-too-low' });
  expect(bondYield(lastDay, d(100))).toMatchObject({ reason: 'no-time' });
});
