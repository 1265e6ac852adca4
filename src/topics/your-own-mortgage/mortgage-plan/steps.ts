import type { Plan, PlanTerms } from '../../../engine/loans/mortgage-plan';
import { formatMoney } from '../../../numbers/format';
import type { Step } from '../../../kit/example/outcome';
import { working } from '../../../kit/example/wording';
import { firstPaymentStep, paymentCount } from '../../../kit/subjects/mortgage/steps';
import { periodsInYear } from './wording';

type PlanStep = Step<'period-rate' | 'interest-saved'>;

export function planSteps(terms: PlanTerms, plan: Plan, made: number, without?: Plan): PlanStep[] {
  const { ledger, payments, perYear, periodRate } = plan;
  const steps: PlanStep[] = [
    {
      title: 'Find the rate for one payment period',
      text: `With m = ${periodsInYear(terms)} periods a year, this is the rate that compounds to the same thing as the quoted one.`,
      formula: 'equivalent-rate',
      reaches: 'period-rate',
      values: { m: working(perYear, 10), i: working(periodRate, 12) },
    },
    firstPaymentStep(plan, { 'first-interest': formatMoney(ledger.interestThrough(1)) }),
    {
      title: 'Find what is still owed',
      text: `Repeat that on each new balance${terms.lumps.length ? ', taking off each lump sum in full' : ''}. Add up the interest and the amounts paid over ${paymentCount(made)}.`,
      formula: 'owed',
      values: {
        paid: formatMoney(ledger.paidThrough(made)),
        interest: formatMoney(ledger.interestThrough(made)),
      },
    },
    {
      title: 'Add up all the interest',
      text: `Go on until nothing is owed, which takes ${paymentCount(payments)}, and subtract what you owe today.`,
      formula: 'total-interest',
      values: { 'all-payments': formatMoney(ledger.paidThrough(payments)) },
    },
  ];
  if (without)
    steps.push({
      title: 'Find what the lump sums save',
      text: `Run the ledger again without them. It takes ${paymentCount(without.payments)}.`,
      formula: 'saved',
      reaches: 'interest-saved',
      values: { without: formatMoney(without.totalInterest) },
    });
  return steps;
}
