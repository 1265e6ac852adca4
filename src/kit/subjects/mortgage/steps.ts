import { Decimal } from '../../../engine/basics/decimal';
import type { LoanLedger } from '../../../engine/loans/loan-ledger';
import { formatCount, formatMoney } from '../../../numbers/format';
import type { Step } from '../../example/outcome';
import { working } from '../../example/wording';

export const paymentCount = (payments: number): string => formatCount(new Decimal(payments), 'payment');

/** `values` fills the slot `first-interest`, for an example that has no result of that name. */
export function firstPaymentStep(
  { ledger, periodRate }: { ledger: LoanLedger; periodRate: Decimal },
  values?: Step['values'],
): Step {
  const { payment, principal } = ledger.row(1);
  const effect = principal.lt(0) ? 'adds to the debt by' : 'cuts the debt by';
  return {
    title: 'Split the first payment',
    text: `Interest is settled first, so paying ${formatMoney(payment)} ${effect} ${formatMoney(principal.abs())}.`,
    formula: 'first-interest',
    values: { i: working(periodRate, 12), ...values },
  };
}
