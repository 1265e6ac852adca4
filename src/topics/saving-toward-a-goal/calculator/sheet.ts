import { periodCount } from '../../../engine/growth/growth';
import { count, percent } from '../../../kit/example/figure';
import { savingsColumns } from '../../../kit/subjects/savings/sheet';
import { savingsTimeline } from '../../../kit/subjects/savings/over-time';
import { NO_RATE } from '../../../kit/sheets/search-cells';
import type { SheetOf } from '../../../kit/sheets/sheet';
import {
  apyOrContinuousFormula,
  cents,
  equivalentRateFormula,
  NO_TIME,
  notNegative,
  periodRows,
  tidy,
} from '../../../kit/sheets/sheet-formulas';
import type definition from './definition';
import { aimsAtInterest, type Scenario, scenarioInputs } from './inputs';
import { interestGoalCells } from './sheet-interest';
import { calculatorOneLiner, rateGuess } from './sheet-one-liner';
import { type Solution, solve } from './solve';
import { currency } from '../../../numbers/currency';

const perDeposit = (rate: string): string =>
  `IF(frequency="continuous", EXP(${rate}/deposits)-1, ${equivalentRateFormula(rate, 'deposits')})`;
const balanceAfter = (periods: string, rate = 'deposit_rate'): string =>
  `FV(${rate}, ${periods}, -deposit, -principal, at_start)`;

const AFTER_TAX = balanceAfter('deposit_count', perDeposit('post_tax_rate'));

const RATE_LABEL = 'Rate for one deposit period';

const LABELS = {
  balance: 'Balance reached',
  principal: 'Starting amount needed',
  deposit: 'Regular deposit needed',
  years: 'Years needed',
  rate: 'Yearly rate needed',
};

const UNANSWERED = {
  principal: 'no starting amount fits',
  deposit: 'no deposit fits',
  years: NO_TIME,
  rate: NO_RATE,
};

const ANSWERS = {
  balance: 'final_balance',
  principal: cents('-PV(deposit_rate, deposit_count, -deposit, balance, at_start)'),
  deposit: cents('-PMT(deposit_rate, deposit_count, -principal, balance, at_start)'),
  years: 'IF(balance=principal, 0, NPER(deposit_rate, -deposit, -principal, balance, at_start)/deposits)',
  rate: 'IF(frequency="continuous", LN(1+deposit_rate)*deposits, ((1+deposit_rate)^(deposits/frequency)-1)*frequency)',
};

/** A negative amount would be a withdrawal, and a negative time would lie in the past. */
function checked(unknown: keyof typeof UNANSWERED, formula: string): string {
  if (unknown === 'rate') return formula;
  return unknown === 'years' ? notNegative(formula) : `IF(${formula}<0, "none needed", ${formula})`;
}

/** RATE only comes near zero, and FV is unsteady there, so a rate of exactly zero is caught first. */
function foundRate(solution: Solution): string {
  const guess = rateGuess(solution, solution.plan.depositsPerYear);
  const from = (start: string): string =>
    `RATE(deposit_count, -deposit, -principal, balance, at_start, ${start})`;
  // RATE can stop at ten digits. Started again from there, it finds the rest.
  const search = from(from(guess));
  return `IF(balance=principal+deposit*deposit_count, 0, IF(deposit=0, (balance/principal)^(1/deposit_count)-1, ${search}))`;
}

const sheet: SheetOf<typeof definition> = (scenario) => {
  const solution = solve(scenario);
  const { plan, end, answer } = solution;
  const unknown = scenario.solve;
  const { perYear } = savingsTimeline(plan);
  const findsTime = unknown === 'years';
  const forInterest = aimsAtInterest(scenario) ? interestGoalCells(solution) : undefined;
  const found = forInterest?.answer ?? ANSWERS[unknown];
  const goal = forInterest ? 'earned' : 'balance';
  const timeSetBy: (keyof Scenario)[] = findsTime
    ? ['principal', 'rate', 'frequency', 'deposit', 'timing', goal]
    : ['years'];
  const schedule = periodRows(
    [...timeSetBy, plan.deposit.isZero() ? 'frequency' : 'deposits'],
    savingsColumns(plan.deposit, balanceAfter('[period]/rows_a_year*deposits')),
  );

  return {
    ...calculatorOneLiner(solution),
    results: {
      answer:
        unknown === 'balance'
          ? [LABELS.balance, found]
          : [LABELS[unknown], checked(unknown, found), UNANSWERED[unknown]],
      'final-balance': ['Final balance', cents(balanceAfter('deposit_count'))],
      'paid-in': ['Paid in', cents('principal+deposit*deposit_count')],
      interest: ['Interest', tidy('final_balance-paid_in')],
      apy: ['APY', apyOrContinuousFormula('rate', 'frequency')],
      'doubling-time': ['Years to double', 'IF(rate>0, LN(2)/LN(1+apy), "never")'],
      'rule-of-72': ['By the rule of 72', 'IF(rate>0, 0.72/rate, "never")'],
      'post-tax-rate': ['Post-tax rate', 'rate*(1-tax)'],
      'after-tax': ['Balance after tax', cents(AFTER_TAX)],
      'real-balance': [`That, in today’s ${currency.units}`, cents(`${AFTER_TAX}/(1+inflation)^years`)],
    },
    working: {
      // The answer takes the place of the input that it stands for.
      ...(unknown !== 'balance' && { [unknown]: [scenarioInputs[unknown].label, 'answer', answer] }),
      ...forInterest?.working,
      deposit_rate:
        unknown === 'rate'
          ? [RATE_LABEL, foundRate(solution), percent(end.depositRate), NO_RATE]
          : [RATE_LABEL, perDeposit('rate'), percent(end.depositRate)],
      deposit_count: ['Deposit periods', 'years*deposits', count(end.depositCount)],
      at_start: [
        '1 if deposits come first',
        'IF(timing="start", 1, 0)',
        count(Number(plan.timing === 'start')),
      ],
      rows_a_year: [
        'Rows in a year',
        'IF(deposit<>0, deposits, IF(frequency="continuous", 2, frequency))',
        count(perYear),
      ],
      periods: ['Rows, counting any part', 'years*rows_a_year', count(periodCount(plan.years, perYear))],
    },
    schedule,
  };
};

export default sheet;
