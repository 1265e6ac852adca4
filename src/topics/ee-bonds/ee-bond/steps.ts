import { DOUBLED_UNIT, DOUBLES_AT, type EeBond } from '../../../engine/savings-bonds/ee-bond';
import { monthsCounted } from '../../../engine/savings-bonds/savings-bond';
import { formatMoney, formatPercent } from '../../../numbers/format';
import type { Step } from '../../../kit/example/outcome';
import { bondSteps, growStep } from '../../../kit/subjects/savings-bond/steps';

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
export function eeBondSteps(bond: EeBond, held: number): Step<'unit-value' | 'value'>[] {
  const counted = monthsCounted(held);
  const begun = bond.halfYears.filter(({ gone }) => gone < counted);
  const growing = begun
    .filter((_, index) => !index || index === begun.length - 1)
    .map((halfYear) => {
      const months = Math.min(counted - halfYear.gone, 6);
      const endValue = months < 6 ? bond.unitEarned(counted) : halfYear.endValue;
      return growStep({ ...halfYear, months, endValue }, ` at ${formatPercent(halfYear.rate)} a year`);
    });
  // At exactly 20 years the top-up follows the last half-year. Later it comes before it.
  if (counted >= DOUBLES_AT) growing.splice(counted === DOUBLES_AT ? 2 : 1, 0, topUpStep(bond));
  return bondSteps(held, growing, '$12.50 units in the price you paid');
}
