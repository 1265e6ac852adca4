import { fromWholeCents, interestInCents, wholeCents } from '../basics/cents';
import type { Decimal } from '../basics/decimal';
import { SEMIANNUAL } from '../growth/growth';

/** The balance when each period's interest is rounded to the cent, and a deposit follows it. */
export function savingsLedger(
  principal: Decimal,
  rate: Decimal,
  deposit: Decimal,
  periods: number,
  perYear: number = SEMIANNUAL,
): Decimal {
  const interestOn = interestInCents(rate, perYear);
  const added = wholeCents(deposit);
  let balance = wholeCents(principal);
  for (let period = 0; period < periods; period += 1) balance += interestOn(balance) + added;
  return fromWholeCents(balance);
}

/** The balance when each half-year's interest, and the tax on each year's, is rounded to the cent. */
export function taxedYearlyLedger(principal: Decimal, rate: Decimal, tax: Decimal, years: number): Decimal {
  const interestOn = interestInCents(rate, SEMIANNUAL);
  const taxOn = interestInCents(tax);
  let balance = wholeCents(principal);
  for (let year = 0; year < years; year += 1) {
    const first = interestOn(balance);
    const interest = first + interestOn(balance + first);
    balance += interest - taxOn(interest);
  }
  return fromWholeCents(balance);
}
