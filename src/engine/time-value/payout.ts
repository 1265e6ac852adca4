import { type Answer, noAnswer } from '../basics/answer';
import { interestInCents } from '../basics/cents';
import { type Decimal, ONE, toCents, trim, ZERO } from '../basics/decimal';
import { growthFactor, periodCount } from '../growth/growth';
import { type LoanLedger, loanLedger } from '../loans/loan-ledger';
import { type SearchFailure, searchRate } from '../basics/rate-search';
import { atPeriodEnd, type Factors, factorsOf, presentSeries, solveAmount, type Term } from './time-value';
import { timeNeeded } from './time-value-years';

const MOST_YEARS = 100;

/** A loan repaid, or a fund drawn down, in level payments. `years` is the paying time, which follows `wait`. */
export interface PayoutPlan extends Term {
  principal: Decimal;
  payment: Decimal;
  wait: Decimal;
}

export type PayoutUnknown = 'payment' | 'principal' | 'years' | 'rate';

export type PayoutFailure =
  | 'no-principal'
  | 'no-payment'
  | 'under-a-period'
  | 'under-a-cent'
  | 'perpetuity'
  | 'over-100-years'
  | 'no-interest'
  | SearchFailure;

export interface Payout {
  /** With the answer in place: an amount to the cent, a rate or a time in full. */
  plan: PayoutPlan;
  factors: Factors;
  /** The principal when the wait ends, unrounded. */
  opening: Decimal;
  /** In whole cents, from the end of the wait. Its last payment leaves exactly 0. */
  ledger: LoanLedger;
}

export function waitGrowth({ rate, frequency, wait }: PayoutPlan): Decimal {
  return growthFactor(rate, frequency, wait);
}

/** What the payments are worth when the wait ends, unrounded. */
function paymentsValue(plan: PayoutPlan): Decimal {
  return plan.payment.times(presentSeries(factorsOf(plan)));
}

/** What the payments are worth before the wait, unrounded. */
export function worthToday(plan: PayoutPlan): Decimal {
  return paymentsValue(plan).div(waitGrowth(plan));
}

/** The payment that one dollar could keep up forever: i, or i/(1 + i) when it is paid in advance. */
export function perpetualShare({ timing }: Term, periodRate: Decimal): Decimal {
  return periodRate.div(atPeriodEnd(ONE, periodRate, timing));
}

/** What payment `number` is worth before the wait. */
export function paymentWorth(plan: PayoutPlan, number: number, amount: Decimal): Decimal {
  const periods = ONE.times(plan.timing === 'start' ? number - 1 : number);
  const sinceWait = growthFactor(plan.rate, plan.frequency, periods.div(plan.perYear));
  return amount.div(sinceWait).div(waitGrowth(plan));
}

/** A part period takes one more payment. A solved time that is whole carries noise in its last digits. */
export function mostPayments({ periods }: Factors): number {
  return Math.max(periods.toDecimalPlaces(12).ceil().toNumber(), 1);
}

function findValue(plan: PayoutPlan, unknown: PayoutUnknown): Answer<{ value: Decimal }, PayoutFailure> {
  if (unknown === 'rate') {
    const paidAtOnce = plan.timing === 'start' && plan.wait.isZero();
    if (paidAtOnce && periodCount(plan.years, plan.perYear).eq(1)) return noAnswer('no-interest');
    const found = searchRate((rate) => worthToday({ ...plan, rate }), plan.principal);
    return found.ok ? { ok: true, value: found.rate } : found;
  }
  const amounts = {
    present: plan.principal.times(waitGrowth(plan)),
    payment: plan.payment.neg(),
    future: ZERO,
  };
  if (unknown === 'years') {
    const { years } = timeNeeded(plan, amounts);
    if (!years) return noAnswer('perpetuity');
    return years.gt(MOST_YEARS) ? noAnswer('over-100-years') : { ok: true, value: years };
  }
  const value = toCents(
    unknown === 'payment' ? solveAmount('payment', amounts, factorsOf(plan)).neg() : worthToday(plan),
  );
  return value.isZero() ? noAnswer('under-a-cent') : { ok: true, value };
}

/** The unknown's own place in `given` is ignored. */
export function solvePayout(given: PayoutPlan, unknown: PayoutUnknown): Answer<Payout, PayoutFailure> {
  if (unknown !== 'principal' && given.principal.isZero()) return noAnswer('no-principal');
  if (unknown !== 'payment' && given.payment.isZero()) return noAnswer('no-payment');
  if (unknown !== 'years' && periodCount(given.years, given.perYear).lt(1)) return noAnswer('under-a-period');
  const found = findValue(given, unknown);
  if (!found.ok) return found;

  const plan = { ...given, [unknown]: found.value };
  const { rate, frequency, perYear, timing } = plan;
  const factors = factorsOf(plan);
  // A principal that was solved for is rounded, and the wait would magnify that.
  const opening = unknown === 'principal' ? paymentsValue(plan) : plan.principal.times(waitGrowth(plan));
  if (toCents(opening).isZero()) return noAnswer('under-a-cent');
  const interest =
    frequency === perYear ? interestInCents(rate, perYear) : interestInCents(trim(factors.periodRate));
  const ledger = loanLedger(
    opening,
    plan.payment,
    (balance, number) => (timing === 'start' && number === 1 ? 0n : interest(balance)),
    mostPayments(factors),
  );
  return { ok: true, plan, factors, opening, ledger };
}
