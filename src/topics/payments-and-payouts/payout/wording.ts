import { endsInStub } from '../../../engine/loans/loan-ledger';
import type { Payout } from '../../../engine/time-value/payout';
import { ZERO } from '../../../engine/basics/decimal';
import { currency } from '../../../numbers/currency';
import { formatMoney, formatCount } from '../../../numbers/format';
import { isJustOver } from '../../../kit/example/wording';

/** Whether rounding has moved the ledger's end by a whole payment or more. */
export function drifts({ plan, factors, ledger }: Payout): boolean {
  const endsEarly = factors.periods.minus(ledger.length).gte(1);
  return endsEarly || ledger.row(ledger.length).payment.gte(plan.payment.times(2));
}

/** Rounding can swallow a part period, or fill its payment up. */
function endsInPart({ plan, factors, ledger }: Payout): boolean {
  const { length, row } = ledger;
  return factors.periods.toDecimalPlaces(12).lt(length) && row(length).payment.lt(plan.payment);
}

export function convention(payout: Payout): string {
  const { frequency, perYear } = payout.plan;
  return [
    `The answer is rounded once. The table rounds each period’s interest to the ${currency.cent}, and adjusts the last payment to leave exactly ${formatMoney(ZERO)}.`,
    frequency !== perYear && 'Each payment period earns the equivalent rate.',
    endsInPart(payout) && 'A part period is a smaller last payment, made on the next payment date.',
  ]
    .filter(Boolean)
    .join(' ');
}

function whyLastDiffers(payout: Payout): string {
  const { periods } = payout.factors;
  if (!endsInPart(payout)) return `The last payment takes up what rounding to the ${currency.cent} leaves.`;
  if (periods.lt(1)) return 'Less than one full payment is needed.';
  const whole = periods.floor();
  const over = isJustOver(periods) ? 'a little over' : 'more than';
  return `The time is ${over} ${formatCount(whole, 'period')}, so a smaller payment clears what is left after ${formatCount(whole, 'full payment')}.`;
}

/** Why the last payment is not like the others. A drift has a sentence of its own. */
export function lastPaymentWords(payout: Payout): string {
  const { plan, ledger } = payout;
  if (drifts(payout) || ledger.row(ledger.length).payment.eq(plan.payment)) return '';
  const stub = endsInStub(ledger, plan.payment)
    ? ' It is so small that it would probably be added to the one before.'
    : '';
  return whyLastDiffers(payout) + stub;
}
