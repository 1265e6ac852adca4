import { equivalentRate } from '../../../engine/growth/equivalent-rate';
import { money } from '../../../kit/example/figure';
import type { Sheet } from '../../../kit/sheets/sheet';
import { equivalentRateFormula } from '../../../kit/sheets/sheet-formulas';
import { hasDeposits } from './factor-steps';
import { aimsAtInterest } from './inputs';
import { earningFormulas } from './sheet-interest';
import type { Solution } from './solve';
import { currency } from '../../../numbers/currency';

const FUNCTIONS = { balance: 'FV', principal: 'PV', deposit: 'PMT', years: 'NPER', rate: 'RATE' };

/** RATE starts from 10% a period unless it is told otherwise, and over many short periods it then gives up. */
export function rateGuess({ plan }: Solution, perYear: number): string {
  return equivalentRate(plan.rate, plan.frequency, perYear).toSignificantDigits(2).toFixed();
}

/** The one built-in function that finds the unknown. */
export function calculatorOneLiner(solution: Solution): Pick<Sheet<'answer'>, 'oneLiners' | 'note'> {
  const { solve, frequency, deposits, timing } = solution.scenario;
  const deposited = hasDeposits(solution);
  const isContinuous = frequency === 'continuous';
  const perYear = deposited || isContinuous ? deposits : frequency;
  const type = deposited && timing === 'start' ? 1 : 0;
  const last = type ? ', 1' : '';
  const periods = `years*${perYear}`;

  const forInterest = aimsAtInterest(solution.scenario);
  const goal = forInterest && solve === 'years' ? 'principal+earned' : 'balance';

  const found = `RATE(${periods}, -deposit, -principal, balance, ${type}, ${rateGuess(solution, perYear)})`;
  const [periodRate, yearlyRate] =
    perYear === frequency
      ? ['rate/frequency', `${found}*frequency`]
      : isContinuous
        ? [`EXP(rate/${perYear})-1`, `LN(1+${found})*${perYear}`]
        : [equivalentRateFormula('rate', 'deposits'), `((1+${found})^(deposits/frequency)-1)*frequency`];

  if (solve === 'years' && !solution.goal) {
    const interest = `FV(${periodRate}, ${periods}, -deposit, -principal${last})-principal-deposit*${periods}`;
    return {
      oneLiners: [[{ label: 'The interest in that time', value: money(solution.scenario.earned) }, interest]],
      note: 'NPER needs the final balance, which here depends on the answer. This formula checks the time, and the workbook searches for it.',
    };
  }

  const formula = {
    balance: `FV(${periodRate}, ${periods}, -deposit, -principal${last})`,
    principal: `-PV(${periodRate}, ${periods}, -deposit, balance${last})`,
    deposit: `-PMT(${periodRate}, ${periods}, -principal, balance${last})`,
    years: `NPER(${periodRate}, -deposit, -principal, ${goal}${last})/${perYear}`,
    rate: yearlyRate,
    ...(forInterest && earningFormulas(periodRate, periods, last)),
  }[solve];

  const name = solution.goal ? FUNCTIONS[solve] : 'FV';
  const notes = [
    `${name} works by the period, and counts money you pay in as negative.`,
    perYear !== frequency &&
      `No built-in function compounds ${isContinuous ? 'continuously' : 'on one schedule with deposits on another'}, so the formula converts the rate.`,
    forInterest &&
      (solution.goal
        ? 'The final balance is what you pay in plus the interest.'
        : `The interest still needed is divided by what one ${currency.unit} earns.`),
    type && 'The 1 puts each deposit at the start of its period.',
    solve === 'rate' && 'Its last argument is a first guess for the search.',
  ];
  return { oneLiners: [['answer', formula]], note: notes.filter(Boolean).join(' ') };
}
