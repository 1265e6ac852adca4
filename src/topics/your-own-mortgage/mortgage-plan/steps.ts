import { type Plan, PLAN_SCHEDULES, type PlanTerms } from '../../../engine/loans/mortgage-plan';
import { formatMoney } from '../../../numbers/format';
import type { Step } from '../../../kit/example/outcome';
import { working } from '../../../kit/example/wording';
import { counted } from './wording';

function periodRateStep({ schedule, year }: PlanTerms, { perYear, periodRate }: Plan): Step {
  const { days } = PLAN_SCHEDULES[schedule];
  const periods = days && year === 'calendar' ? `365.25/${days}` : perYear.toFixed();
  return {
    title: 'Find the rate for one payment period',
    text: `With m = ${periods} periods a year, this is the rate that compounds to the same thing as the quoted one.`,
    formula: 'equivalent-rate',
    values: { m: working(perYear, 10), i: working(periodRate, 12) },
  };
}

function firstPaymentStep({ ledger, periodRate }: Plan): Step {
  const { payment, interest, principal } = ledger.row(1);
  return {
    title: 'Split the first payment',
    text: `Interest is settled first, so paying ${formatMoney(payment)} ${principal.lt(0) ? 'adds to the debt by' : 'cuts the debt by'} ${formatMoney(principal.abs())}.`,
    formula: 'first-interest',
    values: { i: working(periodRate, 12), 'first-interest': formatMoney(interest) },
  };
}

export function planSteps(terms: PlanTerms, plan: Plan, made: number, without?: Plan): Step[] {
  const { ledger, payments } = plan;
  const steps: Step[] = [
    periodRateStep(terms, plan),
    firstPaymentStep(plan),
    {
      title: 'Find what is still owed',
      text: `Repeat that on each new balance${terms.lumps.length ? ', taking off each lump sum in full' : ''}. Add up the interest and the amounts paid over ${counted(made, 'payment')}.`,
      formula: 'owed',
      values: {
        paid: formatMoney(ledger.paidThrough(made)),
        interest: formatMoney(ledger.interestThrough(made)),
      },
    },
    {
      title: 'Add up all the interest',
      text: `Go on until nothing is owed, which takes ${counted(payments, 'payment')}, and subtract what you owe today.`,
      formula: 'total-interest',
      values: { 'all-payments': formatMoney(ledger.paidThrough(payments)) },
    },
  ];
  if (without)
    steps.push({
      title: 'Find what the lump sums save',
      text: `Run the ledger again without them. It takes ${counted(without.payments, 'payment')}.`,
      formula: 'saved',
      values: { without: formatMoney(without.totalInterest) },
    });
  return steps;
}
