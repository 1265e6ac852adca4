import { Decimal } from '../../../engine/basics/decimal';
import type { RateFrom } from '../../../engine/time-value/rate-path';
import { sidesOf, type Valuation } from '../../../engine/time-value/timeline';
import { formatCount, formatMoney } from '../../../numbers/format';
import type { FormulaUse, Step } from '../../../kit/example/outcome';
import { workingMoney } from '../../../kit/example/wording';
import { growthStep, movingSteps } from './moving-steps';
import { plusSide } from './sides';
import { factorText, MOST_TERMS, multipleText } from './working';

/** Past a page or two of working nobody is helped by more, and the table has every row. */
const ENOUGH_STEPS = 14;
const MOST_RATE_STEPS = 4;

/** The number of the step that moves a row, where the rows before it are single amounts. The rates' steps come first. */
export const moveStepNumber = (rates: RateFrom[], row: number): number =>
  Math.min(rates.length, MOST_RATE_STEPS) + row + 1;

function sumFormula(terms: Decimal[], total: string, text: (term: Decimal) => string): FormulaUse {
  if (terms.length <= MOST_TERMS) {
    const slots = terms.map((term, index) => [`term-${index + 1}`, text(term)]);
    return { formula: `sum-${terms.length}`, values: { ...Object.fromEntries(slots), total } };
  }
  const { received, paid } = sidesOf(terms);
  return { formula: 'sides', values: { 'all-received': text(received), 'all-paid': text(paid), total } };
}

function solvingSteps({ moved, known, multiple }: Valuation): Step<'answer'>[] {
  const isPaid = multiple.lt(0);
  const isAlone = !multipleText(multiple.abs());
  return [
    {
      title: 'Write the equation of value',
      text: `Every value now stands on the focal date, so they can be added. What you ${plusSide(moved).verb}, less what you pay, must come to nothing.`,
      formula: isPaid ? 'equation-paid' : 'equation-received',
      values: { known: workingMoney(known), multiple: multipleText(multiple.abs()) },
    },
    {
      title: 'Solve for x',
      text: isAlone
        ? 'Here x counts exactly once, so there is nothing to divide by. Round once. Another focal date would give the same x.'
        : 'Divide, and round once. Another focal date would scale the top and the bottom alike, and leave x as it is.',
      formula: isAlone ? 'solve-alone' : 'solve',
      reaches: 'answer',
      values: { top: workingMoney(isPaid ? known : known.neg()), bottom: factorText(multiple.abs()) },
    },
  ];
}

export function timelineSteps(valuation: Valuation, at: Decimal): Step<'answer'>[] {
  const { path, moved, known, multiple, x } = valuation;
  const steps = path.stages.slice(0, MOST_RATE_STEPS).map(growthStep);
  const knownTerms: Decimal[] = [];
  const unknownTerms: Decimal[] = [];
  let unshown = 0;
  for (const row of moved) {
    const worked = steps.length < ENOUGH_STEPS ? movingSteps(row, path, at) : undefined;
    if (worked) steps.push(...worked.steps);
    else unshown += 1;
    (row.flow.unknown ? unknownTerms : knownTerms).push(
      ...(worked?.terms ?? [row.flow.amount.times(row.factor)]),
    );
  }

  const rest = unshown
    ? `Move the remaining ${formatCount(new Decimal(unshown), 'row')} the same way; the table has every factor. `
    : '';
  const signs = `What you ${plusSide(moved).verb} counts as plus, and what you pay as minus.`;
  const adding: Step<'answer'>[] = [];
  if (!x || knownTerms.length > 1) {
    adding.push({
      title: x ? 'Add up the known amounts' : 'Add up, and round once',
      text: rest + signs,
      reaches: x ? undefined : 'answer',
      ...sumFormula(knownTerms, x ? workingMoney(known) : formatMoney(known), workingMoney),
    });
  }
  if (unknownTerms.length > 1) {
    adding.push({
      title: 'Collect the terms in x',
      text: `${adding.length ? '' : rest}Add the numbers in front of each x. ${signs}`,
      ...sumFormula(unknownTerms, factorText(multiple), factorText),
    });
  }
  return [...steps, ...adding, ...(x ? solvingSteps(valuation) : [])];
}
