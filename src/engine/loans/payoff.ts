import { Decimal } from '../basics/decimal';
import { growthAt } from '../growth/per-period';
import { annuityFactor } from '../time-value/annuity';

// A loan with a level payment, in closed form. A ledger rounds every row, so it can differ by small change.

export interface LevelLoan {
  principal: Decimal;
  payment: Decimal;
  periodRate: Decimal;
}

export interface Payoff {
  payments: number;
  paid: Decimal;
}

/** The loan grown, less the payments grown. It is negative once they have overpaid. */
export function owedAfter({ principal, payment, periodRate }: LevelLoan, payments: number): Decimal {
  const growth = growthAt(periodRate, payments);
  return principal
    .times(growth)
    .minus(payment.times(annuityFactor(periodRate, new Decimal(payments), growth)));
}

/** Undefined if the payment never repays the loan. */
export function payoff(loan: LevelLoan): Payoff | undefined {
  const { principal, payment, periodRate } = loan;
  if (principal.lte(0)) return { payments: 0, paid: new Decimal(0) };
  // Only the count comes from floats. One too many or too few leaves the last payment to make up the total.
  const [factor, rate] = [+principal / +payment, +periodRate];
  const periods = rate ? -Math.log1p(-factor * rate) / Math.log1p(rate) : factor;
  if (!Number.isFinite(periods)) return undefined;
  const payments = Math.max(Math.ceil(periods - 1e-9), 1);
  return { payments, paid: payment.times(payments).plus(owedAfter(loan, payments)) };
}
