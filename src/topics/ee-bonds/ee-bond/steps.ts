import type { Decimal } from '../../../engine/basics/decimal';
import { DOUBLED_UNIT, DOUBLES_AT, type EeBond } from '../../../engine/savings-bonds/ee-bond';
import { monthsCounted } from '../../../engine/savings-bonds/savings-bond';
import { formatMoney, formatPercent } from '../../../numbers/format';
import type { Step } from '../../../kit/example/outcome';
import { growValues } from '../../../kit/subjects/savings-bond/grow-values';
import { monthCount, monthsStep } from '../../../kit/subjects/savings-bond/months';

function topUpStep(bond: EeBond): Step {
  return {
    title: 'Check the unit at 20 years',
    text: bond.unitByRate.lt(DOUBLED_UNIT)
      ? 'The rate has not doubled it, so the Treasury raises it to $25.'
      : 'The rate has doubled it already, so nothing is added.',
    formula: 'top-up',
    values: { grown: formatMoney(bond.unitByRate), end: formatMoney(bond.unitEarned(DOUBLES_AT)) },
  };
}

/** The first half-year, the last, and any top-up. The half-years between go the same way, and are in the table. */
export function eeBondSteps(bond: EeBond, rate: Decimal, held: number): Step[] {
  const counted = monthsCounted(held);
  const begun = bond.halfYears.filter(({ gone }) => gone < counted);
  const growing = begun.flatMap((halfYear, index): Step[] => {
    if (index > 0 && index < begun.length - 1) return [];
    const months = Math.min(counted - halfYear.gone, 6);
    const opening = index ? 'Repeat for every half-year until this one; then' : 'Start from $12.50,';
    return [
      {
        title: `Grow the unit through the ${index ? 'last' : 'first'} half-year`,
        text: `${opening} add ${monthCount(months)} of interest at ${formatPercent(rate)} a year and round to the cent.`,
        formula: 'grow',
        values: growValues({
          ...halfYear,
          months,
          endValue: months < 6 ? bond.unitEarned(counted) : halfYear.endValue,
        }),
      },
    ];
  });
  // At exactly 20 years the top-up follows the last half-year. Later it comes before it.
  if (counted >= DOUBLES_AT) growing.splice(counted === DOUBLES_AT ? 2 : 1, 0, topUpStep(bond));
  return [
    monthsStep(held),
    ...growing,
    {
      title: 'Scale up to your bond',
      text: 'Multiply the unit’s value by the number of $12.50 units in the price you paid.',
      formula: 'scale',
    },
  ];
}
