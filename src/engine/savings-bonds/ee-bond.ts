import type { CalendarMonth } from '../dates/calendar';
import { addMonths, monthsBetween } from '../dates/dates';
import { Decimal } from '../basics/decimal';
import { EE_BOND_RATES } from './ee-bond-rates';
import { rationalPower } from '../basics/power';
import {
  INTEREST_ENDS,
  monthsCounted,
  scaledUp,
  unitAfter,
  type UnitHalfYear,
  unitHalfYears,
} from './savings-bond';

// Series EE savings bonds issued since May 2005, by the rules of 31 CFR 351.

/** The price of a $25 paper bond, of which every bond is valued as a multiple. */
export const EE_UNIT: Decimal = new Decimal(12.5);
export const DOUBLED_UNIT: Decimal = new Decimal(25);
export const DOUBLES_AT = 240;
export const EE_LOCKED_MONTHS = 12;

export const FIRST_FIXED_RATE: CalendarMonth = { year: EE_BOND_RATES[0][0], month: EE_BOND_RATES[0][1] };

export const LAST_KNOWN_ISSUE: CalendarMonth = addMonths(FIRST_FIXED_RATE, EE_BOND_RATES.length * 6 - 1);

/** The yearly rate, compounded semiannually, that doubles money in 20 years. */
export const DOUBLING_RATE: Decimal = rationalPower(new Decimal(2), 6, DOUBLES_AT).minus(1).times(2);

/** The rate of a bond issued in this month, if it had been announced by the month `known`. */
export function announcedRate(issued: CalendarMonth, known = issued): Decimal | undefined {
  const row = EE_BOND_RATES.find(
    ([year, month]) => Math.floor(monthsBetween({ year, month }, issued) / 6) === 0,
  );
  const isKnown = row && monthsBetween({ year: row[0], month: row[1] }, known) >= 0;
  return isKnown ? new Decimal(row[2]).div(100) : undefined;
}

/** A bond over its whole life. */
export interface EeBond {
  /** All 60. The first after 20 years starts from the topped-up unit. */
  halfYears: UnitHalfYear[];
  /** The unit at 20 years, before any top-up. */
  unitByRate: Decimal;
  /** What the Treasury adds to the whole bond at 20 years. */
  topUp: Decimal;
  /** The unit and the whole bond after this many months, with no penalty. */
  unitEarned(months: number): Decimal;
  earned(months: number): Decimal;
  /** What the bond pays when it has been held this long. */
  cashValue(held: number): Decimal;
  /** The same if there were no top-up. */
  byRateAlone(held: number): Decimal;
}

export function eeBond(amount: Decimal, rate: Decimal): EeBond {
  const untouched = unitHalfYears(EE_UNIT, 0, INTEREST_ENDS, () => rate);
  const unitIn = (halfYears: UnitHalfYear[], months: number): Decimal =>
    unitAfter(halfYears, months) ?? EE_UNIT;
  const whole = (unitValue: Decimal): Decimal => scaledUp(unitValue, EE_UNIT, amount);

  const unitByRate = unitIn(untouched, DOUBLES_AT);
  const raised = Decimal.max(unitByRate, DOUBLED_UNIT);
  const halfYears = [
    ...untouched.slice(0, DOUBLES_AT / 6),
    ...unitHalfYears(raised, DOUBLES_AT, INTEREST_ENDS, () => rate),
  ];
  return {
    halfYears,
    unitByRate,
    topUp: whole(raised).minus(whole(unitByRate)),
    unitEarned: (months) => unitIn(halfYears, months),
    earned: (months) => whole(unitIn(halfYears, months)),
    cashValue: (held) => whole(unitIn(halfYears, monthsCounted(held))),
    byRateAlone: (held) => whole(unitIn(untouched, monthsCounted(held))),
  };
}
