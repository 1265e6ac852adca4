import type { Decimal } from '../../../engine/basics/decimal';
import { compounded, dollars, type Random } from '../../../kit/questions';

export type Statement = Record<'principal' | 'rate' | 'payment', Decimal>;

export function drawStatement(random: Random): Statement {
  const [principal, rate] = [random.amount(180000, 520000, 1000), random.rate(3.5, 6.5, 0.05)];
  const interest = principal.times(rate).div(12).toNearest(10);
  return { principal, rate, payment: interest.plus(random.amount(500, 1100, 10)) };
}

export const statementText = ({ principal, rate, payment }: Statement): string =>
  `A mortgage statement shows ${dollars(principal)} owed at ${compounded(rate)}, with a monthly payment of ${dollars(payment)}.`;
