import type { CalendarMonth } from '../../../engine/dates/calendar';
import { Decimal } from '../../../engine/basics/decimal';
import { INTEREST_ENDS, monthsCounted } from '../../../engine/savings-bonds/savings-bond';
import { formatCount } from '../../../numbers/format';
import { formatMonth } from '../../../numbers/format-date';
import { NoAnswer } from '../../example/definition';
import type { Step } from '../../example/outcome';

export const monthCount = (months: number): string => formatCount(new Decimal(months), 'month');

export const inYears = (months: number): Decimal => new Decimal(months).div(12);

export const notYetIssued = (issued: CalendarMonth): NoAnswer =>
  new NoAnswer<{ on: CalendarMonth }>(
    'on',
    `The bond is not issued until ${formatMonth(issued)}. Choose that month or a later one.`,
  );

export function monthsStep(held: number): Step {
  const counted = monthsCounted(held);
  const lost = held - counted;
  const text = lost
    ? 'Before five years, the latest three months of interest are left out.'
    : held
      ? 'From five years on there is no penalty, so every month counts.'
      : 'The bond was issued this very month.';
  return {
    title: 'Count the months of interest',
    text: held >= INTEREST_ENDS ? 'Interest stops after 30 years, which is 360 months.' : text,
    formula: 'months',
    values: { held: String(held), lost: String(lost), counted: String(counted) },
  };
}
