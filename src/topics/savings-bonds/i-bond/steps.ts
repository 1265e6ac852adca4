import type { Decimal } from '../../../engine/basics/decimal';
import type { IBond, IBondHalfYear } from '../../../engine/savings-bonds/i-bond';
import { formatPercent } from '../../../numbers/format';
import { formatMonth } from '../../../numbers/format-date';
import type { Step } from '../../../kit/example/outcome';
import { growValues } from '../../../kit/subjects/savings-bond/grow-values';
import { monthCount, monthsStep } from '../../../kit/subjects/savings-bond/months';
import { working } from '../../../kit/example/wording';

function halfYearSteps(which: 'first' | 'last', fixed: Decimal, halfYear: IBondHalfYear): Step[] {
  const { start, months, inflation, rate, assumed } = halfYear;
  const sum = fixed.plus(inflation.times(fixed.plus(2)));
  const rounding = sum.lt(0)
    ? 'the sum is below zero, so the composite rate r stops at 0%'
    : 'add in the fixed rate, and round to the nearest 0.01%';
  const opening = which === 'first' ? 'Start from $25,' : 'Repeat for every half-year until this one; then';
  const values = {
    fixed: working(fixed),
    inflation: working(inflation),
    sum: working(sum),
    composite: formatPercent(rate),
    ...growValues(halfYear),
  };
  return [
    {
      title: `Find the rate for the ${which} half-year`,
      text: `From ${formatMonth(start)} the ${assumed ? 'assumed ' : ''}inflation rate is ${formatPercent(inflation)} a half-year; ${rounding}.`,
      formula: 'composite',
      values,
    },
    {
      title: `Grow the unit through the ${which} half-year`,
      text: `${opening} add ${monthCount(months)} of interest and round to the cent.`,
      formula: 'grow',
      values,
    },
  ];
}

/** The first half-year and the last. Those between go the same way, and are in the table. */
export function iBondSteps(bond: IBond): Step[] {
  const [first, ...later] = bond.halfYears;
  const last = later.at(-1);
  return [
    monthsStep(bond.monthsHeld),
    ...(first ? halfYearSteps('first', bond.fixed, first) : []),
    ...(last ? halfYearSteps('last', bond.fixed, last) : []),
    {
      title: 'Scale up to your bond',
      text: 'Multiply the unit’s value by the number of $25 units you bought.',
      formula: 'scale',
    },
  ];
}
