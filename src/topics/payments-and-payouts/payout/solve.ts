import { toCents } from '../../../engine/basics/decimal';
import { equivalentRate } from '../../../engine/growth/equivalent-rate';
import {
  type Payout,
  type PayoutFailure,
  type PayoutPlan,
  perpetualShare,
  solvePayout,
  waitGrowth,
} from '../../../engine/time-value/payout';
import { amountText } from '../../../kit/example/wording';
import { currency } from '../../../numbers/currency';
import { formatMoney } from '../../../numbers/format';
import { NoAnswer } from '../../../kit/example/definition';
import { planOf, type Values } from './inputs';

function perpetuityReason(plan: PayoutPlan): string {
  const share = perpetualShare(plan, equivalentRate(plan.rate, plan.frequency, plan.perYear));
  const interest = formatMoney(toCents(plan.principal.times(waitGrowth(plan)).times(share)));
  return `The interest alone covers a payment of ${interest}, so this one never brings the balance down. Payments that go on forever are a perpetuity. For an end, pay more than that.`;
}

/** Why there is no answer, on a field that is showing. */
function explain(reason: PayoutFailure, values: Values): NoAnswer<Values> {
  const reasons: Record<PayoutFailure, () => [input: keyof Values, message: string]> = {
    'no-principal': () => [
      'principal',
      `There is nothing to pay off. Enter an amount above ${amountText(0)}.`,
    ],
    'no-payment': () => [
      'payment',
      `Payments of nothing pay nothing off. Enter an amount above ${amountText(0)}.`,
    ],
    'under-a-period': () => [
      'years',
      'That is less than one payment period. Allow more time, or pay more often.',
    ],
    'under-a-cent': () => [
      values.solve === 'principal' ? 'payment' : 'principal',
      `This comes to less than half a ${currency.cent}. Enter a larger amount.`,
    ],
    perpetuity: () => ['payment', perpetuityReason(planOf(values))],
    'over-100-years': () => ['payment', 'This takes more than 100 years. Enter a larger payment.'],
    'no-interest': () => [
      'years',
      'One payment made at once earns no interest, so no one rate fits. Allow more time.',
    ],
    'rate-too-high': () => [
      'payment',
      'Payments this large need a rate above 100% a year. Lower the payment or the time.',
    ],
    'rate-too-low': () => [
      'payment',
      'Payments this small fall short even at −50% a year. Raise the payment or the time.',
    ],
    'not-converged': () => [
      'payment',
      'The search could not settle on a rate. Try a slightly different payment.',
    ],
  };
  return new NoAnswer<Values>(...reasons[reason]());
}

/** Throws NoAnswer, with the reason in the reader's terms. */
export function solve(values: Values): Payout {
  const answer = solvePayout(planOf(values), values.solve);
  if (!answer.ok) throw explain(answer.reason, values);
  return answer;
}
