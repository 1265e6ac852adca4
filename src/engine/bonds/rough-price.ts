import type { Decimal } from '../basics/decimal';
import { roughGrowth } from '../growth/rough';

/** `priceAt` in floats, for any number of periods left. Like `roughGrowth`, it only places ink. */
export function roughPrice(
  payment: Decimal,
  periodRate: Decimal,
  repaid: Decimal | number = 100,
): (left: number) => number {
  const [each, i, end, growth] = [+payment, +periodRate, +repaid, roughGrowth(periodRate)];
  return (left) => end * growth(-left) + each * (Math.abs(i) < 1e-9 ? left : (1 - growth(-left)) / i);
}
