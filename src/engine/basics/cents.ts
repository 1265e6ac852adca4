import { Decimal, toCents } from './decimal';

// Ledgers run on whole cents: as exact as Decimal, and quick enough for 36,500 rows a keystroke.

export function wholeCents(amount: Decimal): bigint {
  return BigInt(toCents(amount).times(100).toFixed(0));
}

export function fromWholeCents(cents: bigint): Decimal {
  return new Decimal(`${cents}e-2`);
}

/**
 * One period's interest on a balance in cents, rounded half away from zero.
 * The rate is `rate / divisor`, kept as a fraction because 4% / 12 has no exact decimal but can give an exact tie.
 */
export function interestInCents(rate: Decimal, divisor = 1): (balance: bigint) => bigint {
  const numerator = BigInt(rate.toFixed().replace('.', ''));
  const denominator = 10n ** BigInt(rate.decimalPlaces()) * BigInt(divisor);
  const half = denominator / 2n;
  return (balance) => {
    const product = balance * numerator;
    return (product < 0n ? product - half : product + half) / denominator;
  };
}

/** A fraction of a cent is kept to 30 places. */
const FINE = 10n ** 30n;

/**
 * Interest that is never rounded, for one ledger. It keeps the fraction of a cent from call to call, so that each
 * balance in cents is the exact one, rounded.
 */
export function carryingFractions(interestOn: (balance: bigint) => bigint): (balance: bigint) => bigint {
  let fraction = 0n;
  return (balance) => {
    const exact = balance * FINE + fraction;
    const owed = exact + interestOn(exact);
    const cents = (owed + FINE / 2n) / FINE;
    fraction = owed - cents * FINE;
    return cents - balance;
  };
}
