import { type Decimal, toCents } from '../basics/decimal';
import { rationalPower } from '../basics/power';

// What Series I and Series EE savings bonds share: a small unit is valued to the cent, and then scaled up.

const PENALTY_MONTHS = 3;
export const PENALTY_ENDS = 60;
export const INTEREST_ENDS = 360;

export interface UnitHalfYear {
  /** Months from the issue to its start. */
  gone: number;
  /** 6, or fewer in a half-year still under way. */
  months: number;
  rate: Decimal;
  startValue: Decimal;
  endValue: Decimal;
}

/** What a dollar grows to in `months` at a yearly rate compounded semiannually. */
export function growthOver(rate: Decimal, months: number): Decimal {
  return rationalPower(rate.div(2).plus(1), months, 6);
}

/** The months that earn interest, less any that the penalty takes. */
export function monthsCounted(held: number): number {
  return held < PENALTY_ENDS ? Math.max(held - PENALTY_MONTHS, 0) : Math.min(held, INTEREST_ENDS);
}

/** Takes a unit worth `start` from month `from` to month `to`. Each half-year's rounded value starts the next. */
export function unitHalfYears(
  start: Decimal,
  from: number,
  to: number,
  rateFrom: (gone: number) => Decimal,
): UnitHalfYear[] {
  const halfYears: UnitHalfYear[] = [];
  for (let gone = from; gone < to; gone += 6) {
    const months = Math.min(to - gone, 6);
    const rate = rateFrom(gone);
    const startValue = halfYears.at(-1)?.endValue ?? start;
    halfYears.push({
      gone,
      months,
      rate,
      startValue,
      endValue: toCents(startValue.times(growthOver(rate, months))),
    });
  }
  return halfYears;
}

/** The unit's value after `months` of interest, from half-years that begin at the issue. */
export function unitAfter(halfYears: UnitHalfYear[], months: number): Decimal | undefined {
  const halfYear = halfYears[Math.floor(months / 6)];
  if (!halfYear) return halfYears.at(-1)?.endValue;
  return toCents(halfYear.startValue.times(growthOver(halfYear.rate, months % 6)));
}

/** The value of a bond that cost `amount`, from that of a unit that cost `unit`. */
export function scaledUp(unitValue: Decimal, unit: Decimal, amount: Decimal): Decimal {
  return toCents(unitValue.times(amount).div(unit));
}
