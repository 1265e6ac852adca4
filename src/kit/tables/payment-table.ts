import type { Decimal } from '../../engine/basics/decimal';
import type { LoanLedger } from '../../engine/loans/loan-ledger';
import { count, money } from '../example/figure';
import type { Table } from '../example/outcome';
import { working } from '../example/wording';
import { currency } from '../../numbers/currency';

/** The rate as a percent has too few digits to redo a row with, so this gives more. */
export function ledgerNote(periodRate: Decimal, isCarried = false): string {
  const rule = `Each payment’s interest is the balance before it times ${working(periodRate, 12)}`;
  return isCarried
    ? `${rule}, with fractions of a ${currency.cent} carried, so redoing a row can miss by a ${currency.cent}.`
    : `${rule}, rounded to the ${currency.cent}.`;
}

export function paymentTable(ledger: LoanLedger, perYear: number, note: string): Table {
  return {
    caption: 'Payment by payment',
    columns: ['Payment', 'Paid', 'Interest', 'Principal', 'Still owed'],
    note,
    length: ledger.length,
    whyEmpty: 'Nothing is borrowed, so there are no payments.',
    perYear,
    row(from, to) {
      const { payment, interest, principal, balance } = ledger.row(from + 1, to);
      return [count(to), ...[payment, interest, principal, balance].map(money)];
    },
  };
}
