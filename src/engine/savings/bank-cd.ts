import type { CalendarDate } from '../dates/calendar';
import { addDays, monthsBetween } from '../dates/dates';
import { Decimal, ONE, toCents } from '../basics/decimal';
import { nominalRate, simpleFactor } from '../growth/growth';
import { rationalPower } from '../basics/power';
import { daysIn, type Span, yearsIn } from '../dates/span';

// A CD or GIC on the calendar. An APY is earned as 12 CFR 1030, Appendix A defines it, on a year of 365 days.

export interface CdOffer {
  principal: Decimal;
  rate: Decimal;
  /** Whether `rate` is an APY, or the nominal rate. */
  quoted: 'apy' | 'rate';
  frequency: number;
  opened: CalendarDate;
  term: Span;
  /** The interest that leaving early gives up. */
  forfeit: Span;
}

/** Days count from the opening, which is day 0. */
export interface BankCd {
  days: number;
  balance: Decimal;
  /** Worked back from the rounded balance, as a bank discloses it. */
  apy: Decimal;
  nominal: Decimal;
  /** Before rounding, and below zero at a negative rate. */
  forfeited: Decimal;
  penalty: Decimal;
  valueOn(day: number): Decimal;
  /** The value less any penalty, and never below zero. */
  cashOn(day: number): Decimal;
}

/** The whole compounding periods that have ended by a day, and the days since. */
export function periodsBy(
  { opened, frequency }: CdOffer,
  day: number,
): { periods: number; leftOver: number } {
  if (frequency === 365) return { periods: day, leftOver: 0 };
  const months = 12 / frequency;
  const endOf = (periods: number): number => daysIn({ months: periods * months, days: 0 }, opened);
  const byMonth = Math.floor(monthsBetween(opened, addDays(opened, day)) / months);
  const periods = endOf(byMonth) > day ? byMonth - 1 : byMonth;
  return { periods, leftOver: day - endOf(periods) };
}

/** What one dollar has grown to by a day. */
export function growthBy(offer: CdOffer, day: number): Decimal {
  const { rate, quoted, frequency } = offer;
  if (quoted === 'apy') return rationalPower(rate.plus(1), day, 365);
  const { periods, leftOver } = periodsBy(offer, day);
  return rate
    .div(frequency)
    .plus(1)
    .pow(periods)
    .times(simpleFactor(rate, new Decimal(leftOver).div(365)));
}

/** The APY that grows money by this factor in this many days. */
function apyFor(growth: Decimal, days: number): Decimal {
  return growth.pow(new Decimal(365).div(days)).minus(1);
}

export function bankCd(offer: CdOffer): BankCd {
  const { principal, rate, quoted, frequency, opened, term, forfeit } = offer;
  const days = daysIn(term, opened);
  const nominal = quoted === 'apy' ? nominalRate(rate, frequency) : rate;
  const forfeited = principal.times(nominal).times(yearsIn(forfeit));
  const penalty = Decimal.max(toCents(forfeited), 0);
  // The chart and the tables ask for most days twice.
  const values: Record<number, Decimal> = {};
  const valueOn = (day: number): Decimal => (values[day] ??= toCents(principal.times(growthBy(offer, day))));
  const balance = valueOn(days);
  return {
    days,
    balance,
    apy: apyFor(principal.isZero() ? growthBy(offer, days) : balance.div(principal), days),
    nominal,
    forfeited,
    penalty,
    valueOn,
    cashOn: (day) => (day < days ? Decimal.max(valueOn(day).minus(penalty), 0) : balance),
  };
}

/** The day from which leaving always returns the whole deposit. Undefined if no day before maturity does. */
export function depositSafeFrom(cd: BankCd, principal: Decimal): number | undefined {
  // Simple interest for 183 days is a hair more than a half-year's, so the value can dip for one day.
  const isSafe = (day: number): boolean => cd.cashOn(day).gte(principal) && cd.cashOn(day + 1).gte(principal);
  let [unsafe, safe] = [-1, cd.days - 1];
  if (!isSafe(safe)) return undefined;
  while (safe - unsafe > 1) {
    const middle = Math.floor((unsafe + safe) / 2);
    if (isSafe(middle)) safe = middle;
    else unsafe = middle;
  }
  return safe;
}

/**
 * The APY at which the cash from leaving on an early day catches up with this CD at its maturity.
 * Undefined if there is no cash, or it would take over 100%.
 */
export function breakEvenApy(cd: BankCd, day: number): Decimal | undefined {
  const cash = cd.cashOn(day);
  if (cash.isZero()) return undefined;
  const apy = apyFor(cd.balance.div(cash), cd.days - day);
  return apy.gt(ONE) ? undefined : apy;
}
