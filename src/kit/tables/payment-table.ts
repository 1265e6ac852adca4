import type { LoanLedger } from '../../engine/loans/loan-ledger';
import { count, money } from '../example/figure';
import type { Table } from '../example/outcome';

export function paymentTable(ledger: LoanLedger, perYear: number): Table {
  return {
    caption: 'Payment by payment',
    columns: ['Payment', 'Paid', 'Interest', 'Principal', 'Still owed'],
    length: ledger.length,
    whyEmpty: 'Nothing is borrowed, so there are no payments.',
    perYear,
    row(from, to) {
      const { payment, interest, principal, balance } = ledger.row(from + 1, to);
      return [count(to), ...[payment, interest, principal, balance].map(money)];
    },
  };
}
