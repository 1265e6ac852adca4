import type { Flow } from '../../../engine/time-value/timeline';

/** The side that payments are set against, as a label and as it follows "what you". */
export function plusSide(rows: { flow: Flow }[]): { name: string; verb: string } {
  const plus = rows.filter(({ flow }) => flow.amount.gt(0));
  const debts = plus.filter(({ flow }) => flow.owed).length;
  if (!debts) return { name: 'Received', verb: 'receive' };
  return debts < plus.length ? { name: 'To repay', verb: 'receive or owe' } : { name: 'Owed', verb: 'owe' };
}

/** Empty unless the rows' sides look like a slip. */
export function sidesWarning(flows: Flow[]): string {
  const rows = flows.filter(({ amount }) => !amount.isZero());
  const paid = rows.filter(({ amount }) => amount.lt(0)).length;
  const debts = rows.filter(({ owed }) => owed).length;
  if (rows.length > 1 && (!paid || paid === rows.length)) {
    const outcome = rows.some(({ unknown }) => unknown) ? 'nothing balances them' : 'they are only added up';
    const advice = paid
      ? 'If some are debts that the others settle, set those to Owe.'
      : 'If some of them settle the others, set those to Pay.';
    return `Every row is on one side, so ${outcome}. ${advice}`;
  }
  return debts && debts + paid < rows.length
    ? 'What you receive and what you owe both count as plus. If a debt only repays an amount that you received, set it to Pay, or it counts twice.'
    : '';
}
