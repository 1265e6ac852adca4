import { growthOver, type UnitHalfYear } from '../../../engine/savings-bonds/savings-bond';
import { formatMoney } from '../../../numbers/format';
import { working, workingMoney } from '../../example/wording';

/** Fills the formula `grow`. */
export function growValues({ rate, months, startValue, endValue }: UnitHalfYear): Record<string, string> {
  return {
    r: working(rate, 12),
    months: String(months),
    start: formatMoney(startValue),
    grown: workingMoney(startValue.times(growthOver(rate, months))),
    end: formatMoney(endValue),
  };
}
