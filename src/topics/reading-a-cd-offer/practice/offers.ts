import type { Decimal } from '../../../engine/basics/decimal';
import type { Span } from '../../../engine/dates/span';
import type { Random } from '../../../kit/questions';

export const inDays = (days: number): Span => ({ months: 0, days });
export const inMonths = (months: number): Span => ({ months, days: 0 });

export function drawOffer(random: Random): { principal: Decimal; rate: Decimal } {
  return { principal: random.amount(8000, 40000, 500), rate: random.rate(3, 5.5, 0.05) };
}
