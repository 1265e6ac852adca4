import type { Mortgage, MortgageTerms } from '../../../engine/loans/mortgage';
import type { ExampleLink } from '../../../numbers/reading';

/** The largest amount that the plan's payment field takes. */
const MOST_PAID = 1e12;

/**
 * The same loan as a statement would give it, where an accelerated payment is only a larger one. A plan has no last
 * payment that clears whatever is left, so a loan that only that payment repays has none.
 */
export function asPlan(
  { principal, rate, frequency, schedule, extra }: MortgageTerms,
  loan: Mortgage,
): ExampleLink | undefined {
  const payment = loan.payment.plus(extra);
  const repays = principal.isZero() || (payment.gt(0) && loan.ledger.balanceAfter(1).lt(principal));
  if (!repays || payment.gt(MOST_PAID)) return undefined;
  return {
    label: 'Add lump sums to this mortgage',
    example: 'mortgage-plan',
    inputs: {
      principal: principal.toFixed(),
      rate: rate.times(100).toFixed(),
      frequency: String(frequency),
      schedule: schedule.replace('accelerated-', ''),
      payment: payment.toFixed(),
      after: String(loan.termPayments),
    },
  };
}
