import { Decimal, toCents, ZERO } from '../../../../engine/basics/decimal';
import type { PlanTerms } from '../../../../engine/loans/mortgage-plan';
import { type LevelLoan, owedAfter, payoff } from '../../../../engine/loans/payoff';
import { formatAmount } from '../../../../numbers/format';
import type { OutcomeOf } from '../../../../kit/example/definition';
import { perOutcome } from '../../../../kit/lesson/per-outcome';
import type example from '../definition';

// The lesson tries one lump sum on the loan without its listed ones. Closed forms spare a keystroke another ledger.

export interface Trial extends LevelLoan {
  lump: Decimal;
  /** In the next payment. */
  interest: Decimal;
  /** With no lump sum. Zero where the payment alone would not repay the loan. */
  payments: number;
  paid: Decimal;
}

/** A closed form is not a ledger, so its figures are given as round ones. */
export const rough = (amount: Decimal): Decimal => toCents(amount.toSignificantDigits(3));
export const about = (amount: Decimal): string => `about ${formatAmount(rough(amount))}`;

function trialOf(
  { principal, payment, lumps }: PlanTerms,
  { results, flags }: OutcomeOf<typeof example>,
): Trial {
  const loan = { principal, payment, periodRate: results['period-rate'].value };
  const lump = lumps[0]?.amount ?? toCents(principal.times('0.03').toSignificantDigits(1));
  const unaided = flags['needs-lumps'] ? undefined : payoff(loan);
  return {
    ...loan,
    lump,
    interest: toCents(principal.times(loan.periodRate)),
    payments: 0,
    paid: ZERO,
    ...unaided,
  };
}

export const trial = perOutcome(trialOf);

/** What the lump does when it is paid with payment `number`. It pays no more than is owed. */
export function lumpEffect(loan: Trial, number: number): { used: Decimal; removed: number; saved: Decimal } {
  const owed = owedAfter(loan, number);
  const used = Decimal.min(loan.lump, owed);
  const rest = number < loan.payments && payoff({ ...loan, principal: owed.minus(used) });
  if (!rest) return { used: ZERO, removed: 0, saved: ZERO };
  return {
    used,
    removed: loan.payments - number - rest.payments,
    saved: loan.paid.minus(loan.payment.times(number)).minus(used).minus(rest.paid),
  };
}
