import { Decimal } from '../../../engine/basics/decimal';
import { MOST_YEARS } from '../../../engine/savings/savings-goal';
import { atPeriodEnd } from '../../../engine/time-value/time-value';
import { count, money } from '../../../kit/example/figure';
import type { Sheet } from '../../../kit/sheets/sheet';
import { cents } from '../../../kit/sheets/sheet-formulas';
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

/** Newton's method on the gap between a count of deposits and NPER of the balance it calls for. From above, it only falls. */
function periodTries({ scenario: { earned }, plan, end }: Solution): NonNullable<Sheet['working']> {
  const { principal, deposit, timing } = plan;
  const start = atPeriodEnd(deposit, end.depositRate, timing).div(end.depositRate).plus(principal);
  const force = end.depositRate.plus(1).ln();
  const cells: Sheet['working'] = {
    lump: [
      'The plan as one amount',
      'principal+deposit*(1+deposit_rate*at_start)/deposit_rate',
      money(start),
    ],
  };
  let periods = new Decimal(MOST_YEARS * plan.depositsPerYear);
  for (let number = 1; number <= TRIES; number++) {
    const last = number === 1 ? `${MOST_YEARS}*deposits` : `try_${number - 1}`;
    const aim = `(lump+deposit*${last}+earned)`;
    const formula = `${last}-(${last}*LN(1+deposit_rate)-LN(${aim}/lump))/(LN(1+deposit_rate)-deposit/${aim})`;
    const aimed = start.plus(deposit.times(periods)).plus(earned);
    periods = periods.minus(
      periods
        .times(force)
        .minus(aimed.div(start).ln())
        .div(force.minus(deposit.div(aimed))),
    );
    cells[`try_${number}`] = [`Search for the periods, try ${number}`, formula, count(periods)];
  }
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
