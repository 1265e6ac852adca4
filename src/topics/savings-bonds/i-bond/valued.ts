import type { Decimal } from '../../../engine/basics/decimal';
import type { CalendarMonth } from '../../../engine/dates/calendar';
import { type IBond, iBond } from '../../../engine/savings-bonds/i-bond';
import { notYetIssued } from '../../../kit/subjects/savings-bond/months';

export interface Holding {
  amount: Decimal;
  issued: CalendarMonth;
  on: CalendarMonth;
  /** On homework: the last announcement to use. */
  rates?: CalendarMonth;
}

export function valued({ amount, issued, on, rates }: Holding): IBond {
  const bond = iBond(amount, issued, on, rates);
  // The field has already refused a month before the first issue.
  if (!bond.ok) throw notYetIssued(issued);
  return bond;
}
