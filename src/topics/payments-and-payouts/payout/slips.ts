import { type Decimal, ONE, toCents } from '../../../engine/basics/decimal';
import { growthAt, priceAt } from '../../../engine/growth/per-period';
import { type PayoutUnknown, perpetualShare, waitGrowth } from '../../../engine/time-value/payout';
import { atPeriodEnd } from '../../../engine/time-value/time-value';
import { periodName } from '../../../kit/inputs/frequency';
import { rateForOnePeriod, wholeYearRate, yearsForPeriods } from '../../../kit/slips/mistakes';
import type { Slip, SlipsOf } from '../../../kit/slips/slip';
import { carried } from '../../../kit/slips/roundings';
import type example from './definition';
import { answersByHand, lastByFormula, totalsPaid } from './methods';
import { type Solved, solved } from './solved';

const YEARLY_RATE = 'Yearly rate used for one period';

const NO_INTEREST = {
  id: 'no-interest',
  name: 'Interest left out',
  advice: 'That counts every payment in full. A later payment is worth a different amount today.',
};

/** The slips on the way to the annuity factor. `finish` takes a factor to the answer. */
export function factorSlips(plan: Solved, finish = (factor: Decimal): Decimal => factor): Slip[] {
  const { rate, years, periodRate, periods, timing, ordinary } = plan;
  const timed = (factor: Decimal): Decimal => finish(atPeriodEnd(factor, periodRate, timing));
  return [
    {
      ...wholeYearRate(
        YEARLY_RATE,
        'That charges the whole year’s rate in every period. The factor needs the rate for one period.',
      ),
      value: timed(priceAt(ONE, rate, periods, 0)),
      step: 'period-rate',
    },
    {
      ...yearsForPeriods('Years for payments', 'That counts the years. N is the number of payments.'),
      value: timed(priceAt(ONE, periodRate, years, 0)),
      step: 'periods',
    },
    {
      id: 'grown-not-shrunk',
      name: 'Payments grown instead of shrunk',
      advice: 'That grows the payments to the end, as for savings. Take them back to today: the power is −N.',
      value: timed(ordinary.times(growthAt(periodRate, periods))),
    },
    { ...NO_INTEREST, value: finish(periods) },
  ];
}

const paidAtEnd = (value: Decimal): Slip => ({
  id: 'paid-at-end',
  name: 'Annuity due taken for an ordinary one',
  advice: 'That is for payments at the end of each period. Multiply the factor by 1 + i.',
  value,
});

const BY_UNKNOWN: Record<PayoutUnknown, (plan: Solved) => (Slip | false)[]> = {
  payment(plan) {
    const { principal, periodRate, periods, perYear, timing, wait, ordinary } = plan;
    const owed = principal.times(waitGrowth(plan));
    const [isDue, waitCosts] = [timing === 'start', wait.gt(0) && periodRate.gt(0)];
    return [
      ...factorSlips(plan, (factor) => toCents(owed.div(factor))),
      !isDue &&
        wait.isZero() && {
          id: 'whole-loan-grown',
          name: 'Whole loan grown, then divided',
          advice: 'That charges interest to the end on money already repaid. Divide by the annuity factor.',
          value: principal.times(growthAt(periodRate, periods)).div(periods),
        },
      isDue && paidAtEnd(owed.div(ordinary)),
      waitCosts && {
        id: 'wait-ignored',
        name: 'No interest during the wait',
        advice: 'That repays only what was borrowed. The debt grows during the wait.',
        value: principal.div(atPeriodEnd(ordinary, periodRate, timing)),
        step: 'grow',
      },
      waitCosts &&
        !isDue && {
          id: 'wait-too-long',
          name: 'Grown to the first payment',
          advice: `That grows the debt one period too far. The factor already allows for the first ${periodName(perYear)}.`,
          value: owed.times(growthAt(periodRate, 1)).div(ordinary),
          step: 'grow',
        },
    ];
  },
  principal(plan) {
    const worth = (factor: Decimal): Decimal => toCents(plan.payment.times(factor).div(waitGrowth(plan)));
    return [...factorSlips(plan, worth), plan.timing === 'start' && paidAtEnd(worth(plan.ordinary))];
  },
  years: ({ principal, payment, periods, perYear }) => [
    { ...NO_INTEREST, value: principal.div(payment).div(perYear) },
    {
      id: 'payments-for-years',
      name: 'Payments given for the years',
      advice: 'That is the number of payments. Divide it by the payments in a year.',
      value: periods,
    },
  ],
  rate: ({ periodRate, frequency, perYear }) => [
    frequency === perYear && perYear > 1 && { ...rateForOnePeriod(perYear), value: periodRate },
  ],
};

export default {
  answer(values, outcome) {
    const plan = solved(values, outcome);
    return { slips: BY_UNKNOWN[values.solve](plan), roundings: answersByHand(plan, values.solve) };
  },
  'total-paid': (values, outcome) => ({ roundings: totalsPaid(values, outcome) }),
  'total-interest': (values, outcome) => ({
    roundings: carried(totalsPaid(values, outcome), (paid) => paid.minus(solved(values, outcome).principal)),
  }),
  'last-payment': (values, outcome) => ({ roundings: [lastByFormula(values, outcome)] }),
  'perpetual-principal'(values, outcome) {
    const plan = solved(values, outcome);
    const { payment, rate, periodRate, perYear, timing, wait } = plan;
    const fundAt = (earned: Decimal): Decimal =>
      payment.div(perpetualShare(plan, earned)).div(waitGrowth(plan));
    return [
      perYear > 1 && {
        ...wholeYearRate(
          YEARLY_RATE,
          `That fund earns one payment a year, and it has to make ${perYear === 2 ? 'two' : perYear}.`,
        ),
        value: fundAt(rate),
        step: 'period-rate',
      },
      timing === 'end' &&
        wait.isZero() && {
          id: 'paid-at-start',
          name: 'First payment made today',
          advice: `That allows for a payment today as well. The first comes after a ${periodName(perYear)}.`,
          value: fundAt(periodRate).plus(payment),
        },
    ];
  },
} satisfies SlipsOf<typeof example>;
