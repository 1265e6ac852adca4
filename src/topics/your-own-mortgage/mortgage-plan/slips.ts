import { type Decimal, ZERO } from '../../../engine/basics/decimal';
import { growthAt } from '../../../engine/growth/per-period';
import type { Lump } from '../../../engine/loans/loan-ledger';
import { PLAN_SCHEDULES } from '../../../engine/loans/mortgage-plan';
import { type LevelLoan, owedAfter } from '../../../engine/loans/payoff';
import { PAYMENTS_FOR_INTEREST, periodRateMarks, WHOLE_PAYMENT_OFF } from '../../../kit/slips/mortgage-slips';
import type { Slip, SlipsOf } from '../../../kit/slips/slip';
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
      roundings,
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
  'total-interest': ({ principal }, { results }) => [
    { ...PAYMENTS_FOR_INTEREST, value: results['total-interest'].value.plus(principal) },
  ],
} satisfies SlipsOf<typeof example>;
