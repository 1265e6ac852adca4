import type { Decimal } from '../../../engine/basics/decimal';
import type { IBond, IBondHalfYear } from '../../../engine/savings-bonds/i-bond';
import { formatPercent } from '../../../numbers/format';
import { formatMonth } from '../../../numbers/format-date';
import type { Step } from '../../../kit/example/outcome';
import { bondSteps, growStep } from '../../../kit/subjects/savings-bond/steps';
import { working } from '../../../kit/example/wording';

function halfYearSteps(fixed: Decimal, halfYear: IBondHalfYear): Step<'first-rate'>[] {
  const { gone, start, inflation, rate, assumed } = halfYear;
  const sum = fixed.plus(inflation.times(fixed.plus(2)));
  const rounding = sum.lt(0)
    ? 'the sum is below zero, so the composite rate r stops at 0%'
    : 'add in the fixed rate, and round to the nearest 0.01%';
  const grow = growStep(halfYear);
  const values = {
    fixed: working(fixed),
    inflation: working(inflation),
    sum: working(sum),
    composite: formatPercent(rate),
    ...grow.values,
  };
  return [
    {
      title: `Find the rate for the ${gone ? 'last' : 'first'} half-year`,
      text: `From ${formatMonth(start)} the ${assumed ? 'assumed ' : ''}inflation rate is ${formatPercent(inflation)} a half-year; ${rounding}.`,
      formula: 'composite',
      reaches: gone ? undefined : 'first-rate',
      values,
    },
    { ...grow, values },
  ];
}

/** The first half-year and the last. Those between go the same way, and are in the table. */
export function iBondSteps({
  halfYears,
  fixed,
  monthsHeld,
}: IBond): Step<'first-rate' | 'unit-value' | 'value'>[] {
  const ends = halfYears.filter((_, index) => !index || index === halfYears.length - 1);
  return bondSteps(
    monthsHeld,
    ends.flatMap((halfYear) => halfYearSteps(fixed, halfYear)),
    '$25 units you bought',
  );
}
