import type { Decimal } from '../../../../engine/basics/decimal';
import { formatPercent } from '../../../../numbers/format';

/** One year's growth factor in a diagram's sum: "(1 + 6% ÷ 2)^2". */
export function yearPower(rate: Decimal, perYear: number): string {
  return `(1 ${rate.lt(0) ? '−' : '+'} ${formatPercent(rate.abs(), 10)} ÷ ${perYear})^${perYear}`;
}
