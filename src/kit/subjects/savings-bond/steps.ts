import {
  growthOver,
  INTEREST_ENDS,
  monthsCounted,
  type UnitHalfYear,
} from '../../../engine/savings-bonds/savings-bond';
import { formatAmount, formatMoney } from '../../../numbers/format';
import type { Step } from '../../example/outcome';
import { working, workingMoney } from '../../example/wording';
import { monthCount } from './months';

function monthsStep(held: number): Step {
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

/** For the first half-year or the last. `atRate` follows "interest", where no other step gives the rate. */
export function growStep({ gone, rate, months, startValue, endValue }: UnitHalfYear, atRate = ''): Step {
  const opening = gone
    ? 'Repeat for every half-year until this one; then'
    : `Start from ${formatAmount(startValue)},`;
  return {
    title: `Grow the unit through the ${gone ? 'last' : 'first'} half-year`,
    text: `${opening} add ${monthCount(months)} of interest${atRate} and round to the cent.`,
    formula: 'grow',
    values: {
      r: working(rate, 12),
      months: String(months),
      start: formatMoney(startValue),
      grown: workingMoney(startValue.times(growthOver(rate, months))),
      end: formatMoney(endValue),
    },
  };
}

/** Counts the months, takes the unit through `growing`, and scales it up by the number of `units`. */
export function bondSteps<Result extends string>(
  held: number,
  growing: Step<Result>[],
  units: string,
): Step<Result | 'unit-value' | 'value'>[] {
  return [
    monthsStep(held),
    ...growing.slice(0, -1),
    ...growing.slice(-1).map((last): Step<'unit-value'> => ({ ...last, reaches: 'unit-value' })),
    {
      title: 'Scale up to your bond',
      text: `Multiply the unit’s value by the number of ${units}.`,
      formula: 'scale',
      reaches: 'value',
    },
  ];
}
