import { annuityFactor } from '../../engine/time-value/annuity';
import { type Decimal, roundHalfUp, toCents } from '../../engine/basics/decimal';
import { depositLedger, HAND_FACTOR_PLACES, handBalance } from '../../engine/savings/deposit-methods';
import { compoundBalance, growthFactor } from '../../engine/growth/growth';
import { savingsLedger } from '../../engine/savings/savings-ledger';
import type { Growth } from './growth-slips';
import type { Rounding } from './slip';
import { currency } from '../../numbers/currency';

// The other right answers: what the same method gives when it rounds at other moments.

export const byLedger = (): string =>
  `rounding each period’s interest to the ${currency.cent}, as a bank’s ledger does`;

/** One that changes no published draw. */
export const alsoRight = (value: Decimal, cause: string): Rounding => ({ value, cause, optional: true });

export const optionally = (roundings: Rounding[]): Rounding[] =>
  roundings.map(({ value, cause }) => alsoRight(value, cause));

/** `finish` takes the factors, cut to a textbook's six places, to the answer. */
export function byHand<Factors extends Decimal[]>(
  factors: [...Factors],
  finish: (...rounded: Factors) => Decimal,
): Rounding {
  return {
    value: toCents(finish(...(factors.map((factor) => roundHalfUp(factor, HAND_FACTOR_PLACES)) as Factors))),
    cause: 'keeping six decimal places along the way, as a textbook does',
  };
}

/** The exact, by-hand and ledger balances. Whichever the example gives, the other two are right as well. */
export function growthRoundings({ principal, rate, years, frequency = 2 }: Growth): Rounding[] {
  return [
    {
      value: compoundBalance(principal, rate, frequency, years),
      cause: 'keeping every digit until the end, as a calculator does',
    },
    {
      value: handBalance(principal, rate, frequency, years),
      cause: 'rounding the growth factor to six places, as a textbook does',
    },
    { value: depositLedger(principal, rate, frequency)(years), cause: byLedger() },
  ];
}

/** For the difference between two balances, both worked out the same way. */
export function gapRoundings(first: Growth, second: Growth): Rounding[] {
  const others = growthRoundings(second);
  return growthRoundings(first).map(({ value, cause }, index) => ({
    value: value.minus(others[index]?.value ?? 0).abs(),
    cause,
  }));
}

/** For a balance with a deposit at the end of every half-year. */
export function savingsRoundings({ principal, rate, years }: Growth, deposit: Decimal): Rounding[] {
  const [periodRate, periods] = [rate.div(2), years.times(2)];
  const growth = growthFactor(rate, 2, years);
  const total = (factor: Decimal, series: Decimal): Decimal =>
    principal.times(factor).plus(deposit.times(series));
  const seriesOf = (factor: Decimal): Decimal => annuityFactor(periodRate, periods, factor);
  return [
    byHand([growth], (factor) => total(factor, seriesOf(factor))),
    byHand([growth, seriesOf(growth)], total),
    { value: savingsLedger(principal, rate, deposit, periods.toNumber()), cause: byLedger() },
  ];
}

/** Carries slips or roundings through the rest of a calculation. */
export function carried<Item extends { value: Decimal }>(
  items: Item[],
  rest: (value: Decimal) => Decimal,
): Item[] {
  return items.map((item) => ({ ...item, value: toCents(rest(toCents(item.value))) }));
}
