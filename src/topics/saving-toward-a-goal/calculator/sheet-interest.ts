import { interestTries } from '../../../engine/savings/interest-tries';
import { MOST_YEARS } from '../../../engine/savings/savings-goal';
import { count, money } from '../../../kit/example/figure';
import type { Sheet } from '../../../kit/sheets/sheet';
import { cents, NO_TIME } from '../../../kit/sheets/sheet-formulas';
import type { Solution } from './solve';

// The workbook's formulas when the goal is an amount of interest.

/** Enough to come down from 100 years to a week. */
const TRIES = 20;

/** The starting amount or deposit that earns the goal, for a rate and a count of periods. `last` ends each FV. */
export function earningFormulas(
  rate: string,
  periods: string,
  last: string,
): Record<'principal' | 'deposit', string> {
  const grown = (deposit: string, principal: string): string =>
    `FV(${rate}, ${periods}, ${deposit}, ${principal}${last})`;
  return {
    principal: `(earned-${grown('-deposit', '0')}+deposit*${periods})/(${grown('0', '-1')}-1)`,
    deposit: `(earned-${grown('0', '-principal')}+principal)/(${grown('-1', '0')}-${periods})`,
  };
}

/** The cells of the search for the time. */
function periodTries({ scenario, plan }: Solution): NonNullable<Sheet['working']> {
  const { lump, tries } = interestTries(plan, scenario.earned, TRIES);
  const cells: Sheet['working'] = {
    lump: [
      'The plan as one amount',
      'principal+deposit*(1+deposit_rate*at_start)/deposit_rate',
      money(lump),
      NO_TIME,
    ],
  };
  tries.forEach((periods, index) => {
    const last = index ? `try_${index}` : `${MOST_YEARS}*deposits`;
    const aim = `(lump+deposit*${last}+earned)`;
    const formula = `${last}-(${last}*LN(1+deposit_rate)-LN(${aim}/lump))/(LN(1+deposit_rate)-deposit/${aim})`;
    cells[`try_${index + 1}`] = [
      `Search for the periods, try ${index + 1}`,
      formula,
      count(periods),
      NO_TIME,
    ];
  });
  return cells;
}

/** What replaces the answer's formula, and the cells that it needs. */
export function interestGoalCells(solution: Solution): { answer?: string; working?: Sheet['working'] } {
  const { scenario, goal, end } = solution;
  const unknown = scenario.solve;
  if (unknown === 'principal' || unknown === 'deposit')
    return { answer: cents(earningFormulas('deposit_rate', 'deposit_count', ', at_start')[unknown]) };
  if (unknown === 'rate')
    return { working: { balance: ['The goal, as a balance', 'paid_in+earned', money(goal ?? end.balance)] } };
  if (scenario.earned.isZero()) return { answer: 'IF(earned=0, 0, NA())' };
  return {
    answer: `IF(ABS(try_${TRIES}-try_${TRIES - 1})<0.000001, try_${TRIES}/deposits, NA())`,
    working: periodTries(solution),
  };
}
