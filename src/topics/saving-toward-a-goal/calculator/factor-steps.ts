import type { SavingsPlan } from '../../../engine/savings/savings';
import { currency } from '../../../numbers/currency';
import { formatCount, formatTerm } from '../../../numbers/format';
import type { Step } from '../../../kit/example/outcome';
import type { Solution } from './solve';

// The pieces of A = P × F + D × S, which every kind of question uses.

export type PlanStep = Step<'answer' | 'final-balance' | 'interest' | 'post-tax-rate' | 'real-balance'>;

/** Picks the version of a formula for continuous compounding. */
export const byFrequency = (formula: string, { frequency }: SavingsPlan): string =>
  frequency === 'continuous' ? `${formula}-continuous` : formula;

export const hasDeposits = ({ scenario, plan }: Solution): boolean =>
  scenario.solve === 'deposit' || !plan.deposit.isZero();

/** Picks the version of a formula that has the deposits in it. */
export const byDeposits = (formula: string, solution: Solution): string =>
  hasDeposits(solution) ? `${formula}-deposits` : formula;

export function balanceStep(title: string, text: string, solution: Solution): PlanStep {
  const reaches = solution.scenario.solve === 'balance' ? 'answer' : 'final-balance';
  return { title, text, formula: byDeposits('balance', solution), reaches };
}

/** The step that finds an unknown other than the balance. */
export const answerStep = (title: string, text: string, formula: string): PlanStep => ({
  title,
  text,
  formula,
  reaches: 'answer',
});

export function depositRateStep({ frequency, depositsPerYear }: SavingsPlan): Step {
  const title = 'Find the rate between deposits';
  const count = `You make m = ${depositsPerYear} deposit${depositsPerYear === 1 ? '' : 's'} a year`;
  return frequency === depositsPerYear
    ? {
        title,
        text: `${count}, one for each compounding, so this is the rate for one period.`,
        formula: 'deposit-rate',
      }
    : {
        title,
        text: `${count}, out of step with the compounding, so use the rate that gives the same growth.`,
        formula: `deposit-rate-${frequency === 'continuous' ? 'continuous' : 'equivalent'}`,
      };
}

function seriesStep({ plan, end }: Solution): Step {
  const title = 'Work out the deposit factor';
  if (plan.rate.isZero())
    return {
      title,
      text: 'At 0% nothing grows, so S is just the number of deposits.',
      formula: 'series-flat',
    };
  const early = plan.timing === 'start' ? ', with an extra period for coming at the start' : '';
  return {
    title,
    text: `S is what ${formatCount(end.depositCount, 'deposit')} of one ${currency.unit} would come to${early}.`,
    formula: `series-${plan.timing}`,
  };
}

/** F, and with deposits i and S as well. */
export function factorSteps(solution: Solution): Step[] {
  const { plan } = solution;
  const growth = {
    title: 'Work out the growth factor',
    text: `F is what one ${currency.unit} becomes in ${formatTerm(plan.years)}.${plan.frequency === 'continuous' ? ' Continuous compounding uses the number e, about 2.71828.' : ''}`,
    formula: byFrequency('growth', plan),
  };
  return hasDeposits(solution) ? [growth, depositRateStep(plan), seriesStep(solution)] : [growth];
}
