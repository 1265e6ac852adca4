import { type Decimal, toCents } from '../basics/decimal';
import type { Frequency } from '../growth/growth';
import { factorsOf, type Timing } from '../time-value/time-value';

export interface SavingsPlan {
  principal: Decimal;
  rate: Decimal;
  frequency: Frequency;
  years: Decimal;
  deposit: Decimal;
  depositsPerYear: number;
  timing: Timing;
}

export interface FutureValue {
  /** What one dollar of principal grows to. */
  growth: Decimal;
  /** The equivalent rate for one deposit period. */
  depositRate: Decimal;
  /** A part period counts as a fraction of a deposit, as in spreadsheet FV. */
  depositCount: Decimal;
  /** What deposits of one dollar grow to, allowing for their timing. */
  depositFactor: Decimal;
  fromPrincipal: Decimal;
  fromDeposits: Decimal;
  unrounded: Decimal;
  /** This and the two below are to the cent, and add up. */
  balance: Decimal;
  paidIn: Decimal;
  interest: Decimal;
}

/** A chart of one plan at many times can pass its `depositRate` back in, to take its root once. */
export function futureValue(plan: SavingsPlan, knownRate?: Decimal): FutureValue {
  const factors = factorsOf({ ...plan, perYear: plan.depositsPerYear }, knownRate);
  const { growth, periodRate: depositRate, periods: depositCount, series: depositFactor } = factors;
  const fromPrincipal = plan.principal.times(growth);
  const fromDeposits = plan.deposit.times(depositFactor);
  const unrounded = fromPrincipal.plus(fromDeposits);
  const balance = toCents(unrounded);
  const paidIn = toCents(plan.deposit.times(depositCount).plus(plan.principal));
  return {
    growth,
    depositRate,
    depositCount,
    depositFactor,
    fromPrincipal,
    fromDeposits,
    unrounded,
    balance,
    paidIn,
    interest: balance.minus(paidIn),
  };
}
