import { fromWholeCents, interestInCents, wholeCents } from '../basics/cents';
import { type Decimal, roundHalfUp, toCents } from '../basics/decimal';
import { growthFactor, periodCount } from '../growth/growth';

export const HAND_FACTOR_PLACES = 6;

/** The growth factor as someone working on paper would write it down. */
export function handFactor(rate: Decimal, perYear: number, years: Decimal): Decimal {
  return roundHalfUp(growthFactor(rate, perYear, years), HAND_FACTOR_PLACES);
}

export function handBalance(principal: Decimal, rate: Decimal, perYear: number, years: Decimal): Decimal {
  return toCents(principal.times(handFactor(rate, perYear, years)));
}

/**
 * A bank's ledger: each period's interest is rounded to the cent, and a part period earns simple interest.
 * Returns the balance after any time; periods already posted are not posted again.
 */
export function depositLedger(
  principal: Decimal,
  rate: Decimal,
  perYear: number,
): (years: Decimal) => Decimal {
  const interestOn = interestInCents(rate, perYear);
  let latest = wholeCents(principal);
  const posted = [latest];
  return (years) => {
    const periods = periodCount(years, perYear);
    const whole = periods.floor().toNumber();
    while (posted.length <= whole) posted.push((latest += interestOn(latest)));
    const balance = fromWholeCents(posted[whole] ?? latest);
    return balance.plus(toCents(balance.times(rate).times(periods.minus(whole)).div(perYear)));
  };
}
