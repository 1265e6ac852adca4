import { equivalentRate } from '../../../engine/equivalent-rate';
import type { Sheet } from '../../sheets/sheet';
import { equivalentRateFormula } from '../../sheets/sheet-formulas';
import type { Solution } from './solve';

const FUNCTIONS = { balance: 'FV', principal: 'PV', deposit: 'PMT', years: 'NPER', rate: 'RATE' };

/** RATE starts from 10% a period unless it is told otherwise, and over many short periods it then gives up. */
export function rateGuess({ plan }: Solution, perYear: number): string {
  return equivalentRate(plan.rate, plan.frequency, perYear).toSignificantDigits(2).toFixed();
}

/** The one built-in function that finds the unknown. */
export function calculatorOneLiner(solution: Solution): Pick<Sheet, 'oneLiners' | 'note'> {
  const { solve, frequency, deposits, deposit, timing } = solution.scenario;
  const hasDeposits = solve === 'deposit' || !deposit.isZero();
  const isContinuous = frequency === 'continuous';
  const perYear = hasDeposits || isContinuous ? deposits : frequency;
  const type = hasDeposits && timing === 'start' ? 1 : 0;
  const last = type ? ', 1' : '';
  const periods = `years*${perYear}`;

  const found = `RATE(${periods}, -deposit, -principal, balance, ${type}, ${rateGuess(solution, perYear)})`;
  const [periodRate, yearlyRate] =
    perYear === frequency
      ? ['rate/frequency', `${found}*frequency`]
      : isContinuous
        ? [`EXP(rate/${perYear})-1`, `LN(1+${found})*${perYear}`]
        : [equivalentRateFormula('rate', 'deposits'), `((1+${found})^(deposits/frequency)-1)*frequency`];

  const formula = {
    balance: `FV(${periodRate}, ${periods}, -deposit, -principal${last})`,
    principal: `-PV(${periodRate}, ${periods}, -deposit, balance${last})`,
    deposit: `-PMT(${periodRate}, ${periods}, -principal, balance${last})`,
    years: `NPER(${periodRate}, -deposit, -principal, balance${last})/${perYear}`,
    rate: yearlyRate,
  }[solve];

  const name = FUNCTIONS[solve];
  const notes = [
    `${name} works by the period, and counts money you pay in as negative.`,
    perYear !== frequency &&
      `No built-in function compounds ${isContinuous ? 'continuously' : 'on one schedule with deposits on another'}, so the formula converts the rate.`,
    type && 'The 1 puts each deposit at the start of its period.',
    solve === 'rate' && 'Its last argument is a first guess for the search.',
  ];
  return { oneLiners: [['answer', formula]], note: notes.filter(Boolean).join(' ') };
}
