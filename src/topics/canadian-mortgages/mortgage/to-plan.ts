import type { Mortgage, MortgageTerms } from '../../../engine/loans/mortgage';
import type { ExampleLink } from '../../../numbers/reading';

/** The same loan as a statement would give it, where an accelerated payment is only a larger one. */
export function asPlan(
  { principal, rate, frequency, schedule, extra }: MortgageTerms,
  loan: Mortgage,
): ExampleLink {
  return {
    label: 'Add lump sums to this mortgage',
    example: 'mortgage-plan',
    inputs: {
      principal: principal.toFixed(),
      rate: rate.times(100).toFixed(),
      frequency: String(frequency),
      schedule: schedule.replace('accelerated-', ''),
      payment: loan.payment.plus(extra).toFixed(),
      after: String(loan.termPayments),
    },
  };
}
