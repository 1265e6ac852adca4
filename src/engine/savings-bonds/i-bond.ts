import { type Answer, noAnswer } from '../basics/answer';
import type { CalendarMonth } from '../dates/calendar';
import { addMonths, monthsBetween } from '../dates/dates';
import { Decimal, ONE, roundHalfUp, toCents } from '../basics/decimal';
import { type Announcement, I_BOND_RATES } from './i-bond-rates';
import {
  growthOver,
  INTEREST_ENDS,
  monthsCounted,
  PENALTY_ENDS,
  scaledUp,
  unitAfter,
  type UnitHalfYear,
  unitHalfYears,
} from './savings-bond';

// Series I savings bonds, by the rules of 31 CFR 359.

/** Every bond is valued as a multiple of this one. */
export const UNIT: Decimal = new Decimal(25);

/** A bond issued from this month on is held for at least 12 months, an earlier one for 6: 31 CFR 360.35(b). */
const LONGER_LOCK: CalendarMonth = { year: 2003, month: 2 };

export interface IBondRates {
  announced: CalendarMonth;
  fixed: Decimal;
  inflation: Decimal;
  /** The month asked about is past the table's end, so these are the last rates announced. */
  assumed: boolean;
}

/** Its `rate` is the composite rate. */
export interface IBondHalfYear extends UnitHalfYear {
  start: CalendarMonth;
  inflation: Decimal;
  assumed: boolean;
  /** Of the whole bond, at the end. */
  value: Decimal;
}

export interface IBondWorth {
  /** The months of interest counted. */
  months: number;
  halfYears: IBondHalfYear[];
  unitValue: Decimal;
  value: Decimal;
  /** The same rates and months on the whole amount, rounded only at the end. */
  plainValue: Decimal;
  /** Present if this value needs a rate not yet announced: the rates assumed, and the first half-year to use them. */
  projection?: IBondRates & { from: CalendarMonth };
}

/** What the bond can be cashed for, after any penalty. */
export interface IBond extends IBondWorth {
  fixed: Decimal;
  /** The amount over $25. */
  units: Decimal;
  monthsHeld: number;
  cashable: boolean;
  cashableFrom: CalendarMonth;
  /** Thirty years have passed, and interest has stopped. */
  matured: boolean;
  /** The worth with no penalty. It can be a projection while the cash value is not. */
  earned: IBondWorth;
  penalty: Decimal;
}

export type IBondFailure = 'before-first-issue' | 'not-yet-issued';

function startOf([year, month]: Announcement): CalendarMonth {
  return { year, month };
}

export const FIRST_ISSUE: CalendarMonth = startOf(I_BOND_RATES[0]);

export const LAST_ANNOUNCED: CalendarMonth = startOf(I_BOND_RATES.at(-1) ?? I_BOND_RATES[0]);

/** The first month that the table does not cover. */
export const FIRST_UNANNOUNCED: CalendarMonth = addMonths(LAST_ANNOUNCED, 6);

/** The rates in force in a month from `FIRST_ISSUE` on, as they were known in the month `known`. */
export function ratesInForce(month: CalendarMonth, known = month): IBondRates {
  const until = monthsBetween(known, month) > 0 ? known : month;
  const row = I_BOND_RATES.reduce((found, next) => (monthsBetween(startOf(next), until) >= 0 ? next : found));
  const announced = startOf(row);
  return {
    announced,
    fixed: new Decimal(row[2]).div(100),
    inflation: new Decimal(row[3]).div(100),
    assumed: monthsBetween(announced, month) >= 6,
  };
}

/** To 0.01 of a point, and never below zero. */
export function compositeRate(fixed: Decimal, inflation: Decimal): Decimal {
  return Decimal.max(roundHalfUp(fixed.plus(inflation.times(fixed.plus(2))), 4), 0);
}

function worthAfter(amount: Decimal, issued: CalendarMonth, known: CalendarMonth, total: number): IBondWorth {
  const ratesFrom = (gone: number): IBondRates => ratesInForce(addMonths(issued, gone), known);
  const { fixed } = ratesFrom(0);
  const units = unitHalfYears(UNIT, 0, total, (gone) => compositeRate(fixed, ratesFrom(gone).inflation));
  const halfYears = units.map((halfYear): IBondHalfYear => {
    const { inflation, assumed } = ratesFrom(halfYear.gone);
    const value = scaledUp(halfYear.endValue, UNIT, amount);
    return { ...halfYear, start: addMonths(issued, halfYear.gone), inflation, assumed, value };
  });
  const unitValue = halfYears.at(-1)?.endValue ?? UNIT;
  const plainGrowth = halfYears.reduce(
    (growth, { rate, months }) => growth.times(growthOver(rate, months)),
    ONE,
  );
  const firstAssumed = halfYears.find(({ assumed }) => assumed);
  return {
    months: total,
    halfYears,
    unitValue,
    value: scaledUp(unitValue, UNIT, amount),
    plainValue: toCents(amount.times(plainGrowth)),
    projection: firstAssumed && { ...ratesFrom(firstAssumed.gone), from: firstAssumed.start },
  };
}

export function iBond(
  amount: Decimal,
  issued: CalendarMonth,
  on: CalendarMonth,
  known = LAST_ANNOUNCED,
): Answer<IBond, IBondFailure> {
  if (monthsBetween(FIRST_ISSUE, issued) < 0) return noAnswer('before-first-issue');
  const monthsHeld = monthsBetween(issued, on);
  if (monthsHeld < 0) return noAnswer('not-yet-issued');

  const { fixed } = ratesInForce(issued, known);
  const earned = worthAfter(amount, issued, known, Math.min(monthsHeld, INTEREST_ENDS));
  const cash =
    monthsHeld < PENALTY_ENDS ? worthAfter(amount, issued, known, monthsCounted(monthsHeld)) : earned;
  const lockedMonths = monthsBetween(LONGER_LOCK, issued) < 0 ? 6 : 12;
  return {
    ok: true,
    ...cash,
    fixed,
    units: amount.div(UNIT),
    monthsHeld,
    cashable: monthsHeld >= lockedMonths,
    cashableFrom: addMonths(issued, lockedMonths),
    matured: monthsHeld >= INTEREST_ENDS,
    earned,
    penalty: earned.value.minus(cash.value),
  };
}

/** The bond's cash value when it had been held for `held` months, up to its own `monthsHeld`. */
export function earlierValue(bond: IBond, amount: Decimal, held: number): Decimal {
  return scaledUp(unitAfter(bond.halfYears, monthsCounted(held)) ?? UNIT, UNIT, amount);
}
