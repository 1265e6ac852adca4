import type { Decimal } from '../../../engine/basics/decimal';
import { equivalentRate } from '../../../engine/growth/equivalent-rate';
import { paymentAt } from '../../../engine/growth/per-period';
import { type MortgageTerms, roundPayment, SCHEDULES } from '../../../engine/loans/mortgage';
import { span } from '../../../kit/questions/wording';
import {
  monthlyRateSlips,
  PAYMENTS_FOR_INTEREST,
  periodRateMarks,
  WHOLE_PAYMENT_OFF,
} from '../../../kit/slips/mortgage-slips';
import { timeSlips } from '../../../kit/slips/near-slips';
import type { Slip, SlipsOf } from '../../../kit/slips/slip';
import type example from './definition';
import { afterRenewal, byEachMethod, interestGaps, payoffByFormula } from './methods';

/** The level payment at a rate for one period, or at the loan's own. */
function levelAt(
  { principal, rate, frequency, years, rounding }: MortgageTerms,
  perYear: number,
  periodRate = equivalentRate(rate, frequency, perYear),
): Decimal {
  return roundPayment(paymentAt(principal, periodRate, years.times(perYear)), rounding);
}

function acceleratedSlips(terms: MortgageTerms, divisor: number): Slip[] {
  const [plain, part, divided] =
    divisor === 2 ? ['bi-weekly', 'half', 'halved'] : ['weekly', 'a quarter of', 'divided by 4'];
  return [
    {
      id: 'plain-biweekly',
      name: `Accelerated ${plain} taken for plain ${plain}`,
      advice: `That is the plain ${plain} payment, which takes the whole ${span(terms.years)}. The accelerated one is ${part} the monthly payment.`,
      value: levelAt(terms, SCHEDULES[terms.schedule].perYear),
    },
    {
      id: 'monthly-payment',
      name: `Monthly payment not ${divided}`,
      advice: 'That is the monthly payment, and it is right. One step remains.',
      value: levelAt(terms, 12),
    },
  ];
}

export default {
  'period-rate': ({ rate, frequency, schedule }) =>
    frequency === 2 && schedule === 'monthly'
      ? [
          ...monthlyRateSlips(rate),
          {
            id: 'half-year-rate',
            name: 'Rate for a half-year',
            advice: 'That is the rate for six months. One month needs the sixth root of its growth.',
            value: rate.div(2),
          },
        ]
      : [],
  'first-interest': (terms, { results }) =>
    periodRateMarks({ ...terms, ...SCHEDULES[terms.schedule] }, results['period-rate'].value, (periodRate) =>
      terms.principal.times(periodRate),
    ),
  payment(terms) {
    const { principal, rate, frequency, years, term, schedule, rounding } = terms;
    const { monthlyDivisor } = SCHEDULES[schedule];
    const perYear = monthlyDivisor ? 12 : SCHEDULES[schedule].perYear;
    const own = equivalentRate(rate, frequency, perYear);
    const paid = (periodRate: Decimal, time = years): Decimal =>
      roundPayment(
        levelAt({ ...terms, years: time }, perYear, periodRate).div(monthlyDivisor ?? 1),
        rounding,
      );
    const { slips, roundings } = periodRateMarks({ rate, frequency, perYear }, own, paid);
    return {
      roundings,
      slips: [
        ...slips,
        ...timeSlips(years, 1, (misread) => paid(own, misread), 'periods'),
        term.lt(years) && {
          id: 'term-for-amortization',
          name: 'Term taken for the amortization',
          advice: `That pays off the whole loan in ${span(term)}. The term is only how long the rate is fixed.`,
          value: paid(own, term),
          step: 'periods',
        },
        schedule === 'monthly' &&
          rate.gt(0) && {
            id: 'interest-only',
            name: 'Interest only',
            advice: 'That covers one month’s interest and repays nothing, so the loan would never end.',
            value: principal.times(own),
          },
        ...(monthlyDivisor ? acceleratedSlips(terms, monthlyDivisor) : []),
      ],
    };
  },
  'total-interest': (terms, { results }) => ({
    slips: [{ ...PAYMENTS_FOR_INTEREST, value: results['total-interest'].value.plus(terms.principal) }],
    roundings: byEachMethod(terms, 'totalInterest'),
  }),
  'term-balance': (terms, { results }) => ({
    slips: [{ ...WHOLE_PAYMENT_OFF, value: terms.principal.minus(results['term-paid'].value) }],
    roundings: byEachMethod(terms, 'termBalance'),
  }),
  'term-interest': (terms) => ({ roundings: byEachMethod(terms, 'termInterest') }),
  'last-payment': (terms) => ({ roundings: byEachMethod(terms, 'lastPayment') }),
  'payoff-years': (terms) => ({ roundings: payoffByFormula(terms) }),
  'interest-saved': (terms) => ({ roundings: interestGaps({ ...terms, schedule: 'monthly' }, terms) }),
  'compounding-cost': (terms) => ({
    roundings: interestGaps({ ...terms, frequency: 12 }, { ...terms, frequency: 2 }),
  }),
  'renewal-payment': (values) => ({ roundings: afterRenewal(values, (_, renewed) => renewed.payment) }),
  'renewal-total-interest': (values) => ({
    roundings: afterRenewal(values, (first, renewed) => first.termInterest.plus(renewed.totalInterest)),
  }),
} satisfies SlipsOf<typeof example>;
