import { type Decimal, ONE } from '../../../engine/basics/decimal';
import { growthAt, priceAt } from '../../../engine/growth/per-period';
import { type PayoutUnknown, waitGrowth } from '../../../engine/time-value/payout';
import { atPeriodEnd } from '../../../engine/time-value/time-value';
import type { OutcomeOf } from '../../../kit/example/definition';
import {
  BY_EQUAL_PAYMENTS,
  byClosedFormula,
  BY_UNROUNDED_PAYMENT,
  paidByFormula,
} from '../../../kit/slips/loan-methods';
import { alsoRight, byHand, optionally } from '../../../kit/slips/roundings';
import type { Rounding } from '../../../kit/slips/slip';
import type example from './definition';
import type { Values } from './inputs';
import { type Solved, solved } from './solved';

/** An amount that is solved for, with the factor, the power or the rate kept to six places. */
export function answersByHand(plan: Solved, unknown: PayoutUnknown): Rounding[] {
  const { principal, payment, periodRate, periods, timing, ordinary } = plan;
  if ((unknown !== 'payment' && unknown !== 'principal') || periodRate.isZero()) return [];
  const finish = (factor: Decimal, rate = periodRate): Decimal => {
    const worth = atPeriodEnd(factor, rate, timing).div(waitGrowth(plan));
    return unknown === 'payment' ? principal.div(worth) : payment.times(worth);
  };
  return optionally([
    byHand([ordinary], finish),
    byHand([growthAt(periodRate, periods.neg())], (power) => finish(ONE.minus(power).div(periodRate))),
    byHand([periodRate], (rate) => finish(priceAt(ONE, rate, periods, 0), rate)),
  ]);
}

function totalByFormula(values: Values, outcome: OutcomeOf<typeof example>): Decimal {
  const { payment, periodRate, timing } = solved(values, outcome);
  const { opening, count } = outcome.results;
  // Payments in advance are ordinary ones on a loan made a period sooner.
  const principal = opening.value.div(atPeriodEnd(ONE, periodRate, timing));
  return paidByFormula({ principal, payment, periodRate }, +count.value);
}

export function totalsPaid(values: Values, outcome: OutcomeOf<typeof example>): Rounding[] {
  const plan = solved(values, outcome);
  const { principal, payment, periodRate, periods, timing, ordinary } = plan;
  const unrounded = principal.times(waitGrowth(plan)).div(atPeriodEnd(ordinary, periodRate, timing));
  return [
    alsoRight(totalByFormula(values, outcome), byClosedFormula()),
    alsoRight(payment.times(periods), BY_EQUAL_PAYMENTS),
    ...(values.solve === 'payment' ? [alsoRight(unrounded.times(periods), BY_UNROUNDED_PAYMENT)] : []),
  ];
}

export function lastByFormula(values: Values, outcome: OutcomeOf<typeof example>): Rounding {
  const before = solved(values, outcome).payment.times(outcome.results.count.value.minus(1));
  return alsoRight(totalByFormula(values, outcome).minus(before), byClosedFormula());
}
