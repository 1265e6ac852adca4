import type { Decimal } from '../../engine/basics/decimal';
import { type LevelLoan, owedAfter } from '../../engine/loans/payoff';
import { currency } from '../../numbers/currency';

// A loan's results come from its ledger. A textbook and a calculator reach them in other ways, which are as right.

export const byClosedFormula = (): string =>
  `the closed formula, or a calculator’s keys, which round no interest to the ${currency.cent}`;

export const BY_EQUAL_PAYMENTS = 'taking every payment to be the same, with no adjusted last one';

export const BY_UNROUNDED_PAYMENT = 'keeping every digit of the payment, as a calculator does';

/** All that is paid in this many payments, when the last one clears what the closed formula leaves. */
export function paidByFormula(loan: LevelLoan, payments: number): Decimal {
  return loan.payment.times(payments).plus(owedAfter(loan, payments));
}
