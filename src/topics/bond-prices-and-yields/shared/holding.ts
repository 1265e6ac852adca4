import type { SettledBond } from '../../../engine/bonds/bond';
import { bondDuration, type BondPayment, bondPayments } from '../../../engine/bonds/bond-payments';
import { bondCost, type BondPrice } from '../../../engine/bonds/bond-price';
import { type Decimal, roundHalfUp } from '../../../engine/basics/decimal';
import { formatDate } from '../../../numbers/format-date';
import { count, duration, factor, type Figure, money, price as per100 } from '../../../kit/example/figure';
import { listTable } from '../../../kit/tables/list-table';
import type { Table } from '../../../kit/example/outcome';
import { FULL_FACTORS } from '../../../kit/tables/notes';

export type HoldingResult =
  | 'clean'
  | 'accrued'
  | 'full'
  | 'clean-cost'
  | 'accrued-cost'
  | 'cost'
  | `${'macaulay' | 'modified' | 'textbook'}-duration`;

/** What is true of a bond once both its price and its yield are known, whichever was given. */
interface Holding {
  results: Record<HoldingResult, Figure>;
  flags: Record<'premium' | 'discount' | 'durations-differ', boolean>;
  /** In dollars, for the face amount. */
  payments(): BondPayment[];
}

export function holding(bond: SettledBond, price: BondPrice, clean: Decimal, face: Decimal): Holding {
  const each100 = bondPayments(bond, price);
  const { macaulay, modified, textbook } = bondDuration(bond, price, each100);
  const cost = bondCost(price, face, clean);
  const hundreds = face.div(100);
  const payments = (): BondPayment[] =>
    each100.map((payment) => ({
      ...payment,
      amount: payment.amount.times(hundreds),
      presentValue: payment.presentValue.times(hundreds),
    }));
  return {
    results: {
      clean: per100(clean),
      accrued: per100(bond.accrued),
      full: per100(clean.plus(roundHalfUp(bond.accrued, 6))),
      'clean-cost': money(cost.clean),
      'accrued-cost': money(cost.accrued),
      cost: money(cost.full),
      'macaulay-duration': duration(macaulay),
      'modified-duration': count(modified),
      'textbook-duration': count(textbook),
    },
    flags: {
      premium: clean.gt(100),
      discount: clean.lt(100),
      'durations-differ': !roundHalfUp(modified, 4).eq(roundHalfUp(textbook, 4)),
    },
    payments,
  };
}

export function paymentsTable(payments: BondPayment[]): Table {
  return listTable(
    'Every payment still to come',
    ['Date', 'Payment', 'Discount factor', 'Present value'],
    payments.map(({ date, amount, discountFactor, presentValue }) => [
      formatDate(date),
      money(amount),
      factor(discountFactor),
      money(presentValue),
    ]),
    FULL_FACTORS,
  );
}
