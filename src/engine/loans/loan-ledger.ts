import { fromWholeCents, wholeCents } from '../basics/cents';
import type { Decimal } from '../basics/decimal';

export interface LoanRow {
  payment: Decimal;
  interest: Decimal;
  /** The part of the payment that reduces the debt. */
  principal: Decimal;
  balance: Decimal;
}

/** An extra amount, paid with the payment of this number. */
export interface Lump {
  number: number;
  amount: Decimal;
}

/** Payments count from 1. A count past the last payment gives the figures at the end. */
export interface LoanLedger {
  length: number;
  balanceAfter(payments: number): Decimal;
  paidThrough(payments: number): Decimal;
  interestThrough(payments: number): Decimal;
  /** Payments `first` to `last` added up: one payment by default, or a year of them. */
  row(first: number, last?: number): LoanRow;
}

/** Pays a loan down in whole cents. The last payment, at the latest number `mostPayments`, clears it exactly. */
export function loanLedger(
  principal: Decimal,
  payment: Decimal,
  interestOn: (balance: bigint, paymentNumber: number) => bigint,
  mostPayments: number,
  lumps: Lump[] = [],
): LoanLedger {
  const borrowed = wholeCents(principal);
  const regular = wholeCents(payment);
  const extras = new Map<number, bigint>();
  for (const { number, amount } of lumps) extras.set(number, (extras.get(number) ?? 0n) + wholeCents(amount));
  const balances = [borrowed];
  let last = 0n;
  for (let balance = borrowed; balance > 0n;) {
    const owed = balance + interestOn(balance, balances.length);
    const extra = extras.get(balances.length);
    const due = extra ? regular + extra : regular;
    last = owed < due || balances.length >= mostPayments ? owed : due;
    balance = owed - last;
    balances.push(balance);
  }

  // Every other column follows from the balances, so it is worked out only when asked for.
  const length = balances.length - 1;
  const owing = (count: number): bigint => balances[Math.max(count, 0)] ?? 0n;
  const paid = (count: number): bigint => {
    const made = Math.min(count, length);
    if (made <= 0) return 0n;
    const inFull = made === length ? made - 1 : made;
    let total = BigInt(inFull) * regular + (made === length ? last : 0n);
    for (const [number, extra] of extras) if (number <= inFull) total += extra;
    return total;
  };
  return {
    length,
    balanceAfter: (count) => fromWholeCents(owing(count)),
    paidThrough: (count) => fromWholeCents(paid(count)),
    interestThrough: (count) => fromWholeCents(paid(count) + owing(count) - borrowed),
    row(first, final = first) {
      const total = paid(final) - paid(first - 1);
      const repaid = owing(first - 1) - owing(final);
      return {
        payment: fromWholeCents(total),
        interest: fromWholeCents(total - repaid),
        principal: fromWholeCents(repaid),
        balance: fromWholeCents(owing(final)),
      };
    },
  };
}

/** Whether the last of several payments is under a hundredth of the regular one. */
export function endsInStub({ length, row }: LoanLedger, regular: Decimal): boolean {
  return length > 1 && row(length).payment.times(100).lt(regular);
}
