import { type Decimal, ZERO } from '../../../engine/basics/decimal';
import { growthAt } from '../../../engine/growth/per-period';
import type { Lump } from '../../../engine/loans/loan-ledger';
import { mortgagePlan, PLAN_SCHEDULES, type PlanTerms } from '../../../engine/loans/mortgage-plan';
import { type LevelLoan, owedAfter } from '../../../engine/loans/payoff';
import { timeNeeded } from '../../../engine/time-value/time-value-years';
import type { Figure } from '../../../kit/example/figure';
import { BY_EQUAL_PAYMENTS, byClosedFormula } from '../../../kit/slips/loan-methods';
import { PAYMENTS_FOR_INTEREST, periodRateMarks, WHOLE_PAYMENT_OFF } from '../../../kit/slips/mortgage-slips';
import { alsoRight } from '../../../kit/slips/roundings';
import type { Rounding, Slip, SlipsOf } from '../../../kit/slips/slip';
import type example from './definition';

/** What the lump sums have taken off the debt by payment `made`, with the interest that they have saved. */
const lumpsGrown = (lumps: Lump[], periodRate: Decimal, made: number): Decimal =>
  lumps
    .filter(({ number }) => number <= made)
    .reduce((sum, { number, amount }) => sum.plus(amount.times(growthAt(periodRate, made - number))), ZERO);

const owedWith = (loan: LevelLoan, made: number, lumps: Lump[]): Decimal =>
  owedAfter(loan, made).minus(lumpsGrown(lumps, loan.periodRate, made));

/** The slips in running the ledger for `made` payments. */
export function ledgerSlips(loan: LevelLoan, made: number, lumps: Lump[] = []): Slip[] {
  // What the payments and lump sums have taken off, each with the interest that it has saved.
  const taken = owedWith({ ...loan, principal: ZERO }, made, lumps).neg();
  return [
    { ...WHOLE_PAYMENT_OFF, value: owedWith({ ...loan, periodRate: ZERO }, made, lumps) },
    {
      id: 'paid-before-interest',
      name: 'Payment taken off before the interest',
      advice: 'The payment comes at the end of the period, so the interest is on the whole balance.',
      value: owedWith(loan, made, lumps).minus(taken.times(loan.periodRate)),
    },
  ];
}

/** How much more the closed formula leaves owing than the ledger, after `made` payments or at the end. */
function drift(terms: PlanTerms, made = Infinity): Decimal {
  const plan = mortgagePlan(terms);
  if (!plan.ok) return ZERO;
  const { ledger, periodRate, payments } = plan;
  const count = Math.min(made, payments);
  const paidInFull = owedWith({ ...terms, principal: ZERO, periodRate: ZERO }, count, terms.lumps).neg();
  const interest = owedWith({ ...terms, periodRate }, count, terms.lumps)
    .plus(paidInFull)
    .minus(terms.principal);
  return interest.minus(ledger.interestThrough(count));
}

const byFormula = ({ value }: Figure, gap: Decimal): Rounding =>
  alsoRight(value.plus(gap), byClosedFormula());

/** The interest as a calculator finds it: the payment times a count with a fraction in it, less the loan. */
function byCount({ principal, payment, lumps }: PlanTerms, periodRate: Decimal): Rounding | undefined {
  const term = { rate: periodRate, frequency: 1, perYear: 1, timing: 'end' } as const;
  const { years: count } = timeNeeded(term, { present: principal, payment: payment.neg(), future: ZERO });
  return count && !lumps.length
    ? alsoRight(payment.times(count).minus(principal), BY_EQUAL_PAYMENTS)
    : undefined;
}

export default {
  owed(terms, { results }) {
    const { lumps, schedule } = terms;
    const [made, periodRate] = [+terms.after, results['period-rate'].value];
    if (!made || results.owed.value.isZero()) return [];
    const owedAt = (rate: Decimal): Decimal => owedWith({ ...terms, periodRate: rate }, made, lumps);
    const { slips, roundings } = periodRateMarks(
      { ...terms, ...PLAN_SCHEDULES[schedule] },
      periodRate,
      owedAt,
    );
    const grown = lumpsGrown(lumps, periodRate, made);
    return {
      roundings: [...roundings, alsoRight(owedAt(periodRate), byClosedFormula())],
      slips: [
        ...slips,
        ...ledgerSlips({ ...terms, periodRate }, made, lumps),
        schedule === 'monthly' &&
          grown.gt(0) && {
            id: 'lump-a-month-early',
            name: 'Lump sum taken off before the interest',
            advice:
              'The lump sum arrives at the end of the month, so that month’s interest is on the whole balance.',
            value: owedAt(periodRate).minus(grown.times(periodRate)),
          },
      ],
    };
  },
  payments: ({ principal, payment, lumps }) => [
    !lumps.length && { ...WHOLE_PAYMENT_OFF, value: principal.div(payment).ceil() },
  ],
  'total-interest': (terms, { results }) => ({
    slips: [{ ...PAYMENTS_FOR_INTEREST, value: results['total-interest'].value.plus(terms.principal) }],
    roundings: [
      byFormula(results['total-interest'], drift(terms)),
      byCount(terms, results['period-rate'].value),
    ],
  }),
  'last-payment': (terms, { results }) => ({ roundings: [byFormula(results['last-payment'], drift(terms))] }),
  'interest-so-far': (terms, { results }) => ({
    roundings: [byFormula(results['interest-so-far'], drift(terms, +terms.after))],
  }),
  'interest-saved': (terms, { results: { 'interest-saved': saved } }) => ({
    roundings: [saved && byFormula(saved, drift({ ...terms, lumps: [] }).minus(drift(terms)))],
  }),
} satisfies SlipsOf<typeof example>;
