import { Decimal } from '../../engine/basics/decimal';
import type { Random } from './random';

/** One of the commoner US federal tax rates. Old seeds depend on the list, so it does not follow the law. */
export function drawBracket(random: Random): Decimal {
  return new Decimal(random.pick([12, 22, 24, 32, 35])).div(100);
}
