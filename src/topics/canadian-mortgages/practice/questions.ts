import { Decimal, toCents } from '../../../engine/basics/decimal';
import { equivalentRate } from '../../../engine/growth/equivalent-rate';
import { paymentAt } from '../../../engine/growth/per-period';
import example from '../mortgage/definition';
import {
  resultAt,
  compounded,
  dollars,
  type Draft,
  estimate,
  findTheError,
  line,
  type Random,
  span,
  type Topic,
  valueOf,
  work,
  type WorkingLine,
} from '../../../kit/questions';
import { byHand, carried } from '../../../kit/slips/roundings';
import { rateSlips } from '../../../kit/slips/mortgage-slips';
import { timeSlips } from '../../../kit/slips/near-slips';
import comparison from './comparison';

type Loan = Record<'principal' | 'rate' | 'years', Decimal>;

const drawLoan = (random: Random): Loan => ({
  principal: random.amount(220000, 780000, 5000),
  rate: random.rate(3.29, 6.79, 0.05),
  years: new Decimal(random.pick([20, 25, 25, 30])),
});

const monthlyRate = (rate: Decimal): Decimal => equivalentRate(rate, 2, 12);

/** h, the rate for a half-year, and i, the rate for a month. */
const rateLines = (rate: Decimal, kind: WorkingLine['kind'] = 'factor'): WorkingLine[] => [
  line('Rate for one half-year', 'factor', `h = ${rate} / 2`),
  line('Rate for one month', kind, 'i = (1 + h)^(1/6) - 1', {
    'divided-by-12': 'h / 6',
    'compounded-yearly': `(1 + ${rate})^(1/12) - 1`,
    'half-year-rate': 'h',
  }),
];

/** Those, the number of payments N, and the monthly payment M. */
const paymentLines = ({ principal, rate, years }: Loan, term?: Decimal): WorkingLine[] => [
  ...rateLines(rate),
  line(
    'Number of monthly payments',
    'count',
    `N = ${years} * 12`,
    term && { 'term-for-amortization': `${term} * 12` },
  ),
  line('Monthly payment', 'money', `M = ${principal} * i / (1 - (1 + i)^-N)`, {
    'interest-only': `${principal} * i`,
  }),
];

function periodRate(random: Random): Draft {
  const rate = random.rate(3.2, 7.2, 0.01);
  return {
    text: `A Canadian mortgage is quoted at ${compounded(rate)}, and is paid monthly. What interest rate applies to each month?`,
    ...resultAt(example, 'period-rate', { rate }),
    places: 4,
    hint: 'Six months at the monthly rate must grow a debt exactly as much as one half-year does.',
    steps: ['equivalent-rate'],
    lines: rateLines(rate, 'percent'),
    slips: [
      ...rateSlips(rate, (slipped) => slipped),
      {
        id: 'half-year-rate',
        name: 'Rate for a half-year',
        advice: 'That is the rate for six months. One month needs the sixth root of its growth.',
        value: rate.div(2),
      },
    ],
  };
}

function firstInterest(random: Random): Draft {
  const loan = drawLoan(random);
  const interestAt = (monthly: Decimal): Decimal => loan.principal.times(monthly);
  return {
    text: `You borrow ${dollars(loan.principal)} from a Canadian bank at ${compounded(loan.rate)}, and repay it monthly over ${span(loan.years)}. How much of your first payment is interest?`,
    ...resultAt(example, 'first-interest', loan),
    hint: 'You do not need the payment. The first month’s interest is one month’s rate on the whole loan.',
    steps: ['equivalent-rate', 'first-interest'],
    lines: [
      ...rateLines(loan.rate),
      line('The first month’s interest', 'money', `I = ${loan.principal} * i`),
    ],
    roundings: [byHand([monthlyRate(loan.rate)], interestAt)],
    slips: rateSlips(loan.rate, interestAt),
  };
}

function paymentMarks({ principal, rate, years }: Loan): Required<Pick<Draft, 'slips' | 'roundings'>> {
  const paymentFor = (monthly: Decimal): Decimal => toCents(paymentAt(principal, monthly, years.times(12)));
  const paymentOver = (misread: Decimal): Decimal =>
    toCents(paymentAt(principal, monthlyRate(rate), misread.times(12)));
  return {
    slips: [...rateSlips(rate, paymentFor), ...timeSlips(years, 1, paymentOver, 'periods')],
    roundings: [byHand([monthlyRate(rate)], paymentFor)],
  };
}

function payment(random: Random): Draft {
  const loan = drawLoan(random);
  const { principal, rate, years } = loan;
  const term = new Decimal(random.pick([3, 5, 5]));
  const { slips, roundings } = paymentMarks(loan);
  const city = random.pick(['Halifax', 'Winnipeg', 'Ottawa', 'Calgary', 'Quebec City']);
  return {
    text: `A couple in ${city} takes a mortgage of ${dollars(principal)} at ${compounded(rate)}. The term is ${span(term)} and the amortization is ${span(years)}. What is the monthly payment?`,
    ...resultAt(example, 'payment', { ...loan, term }),
    hint: 'You need a rate for one month and a number of payments. Which of the two lengths of time pays off the loan?',
    steps: ['equivalent-rate', 'periods', 'payment'],
    lines: paymentLines(loan, term),
    roundings,
    slips: [
      ...slips,
      {
        id: 'term-for-amortization',
        name: 'Term taken for the amortization',
        advice: `That pays off the whole loan in ${span(term)}. The term is only how long the rate is fixed.`,
        value: toCents(paymentAt(principal, monthlyRate(rate), term.times(12))),
        step: 'periods',
      },
      {
        id: 'interest-only',
        name: 'Interest only',
        advice: 'That covers one month’s interest and repays nothing, so the loan would never end.',
        value: principal.times(monthlyRate(rate)),
      },
    ],
  };
}

function accelerated(random: Random): Draft {
  const loan = drawLoan(random);
  const { principal, rate, years } = loan;
  const monthly = valueOf(work(example, loan), 'payment');
  const { slips, roundings } = paymentMarks(loan);
  const halve = (amount: Decimal): Decimal => amount.div(2);
  return {
    text: `You are paid every two weeks, so you choose accelerated bi-weekly payments on a Canadian mortgage of ${dollars(principal)}. The rate is ${compounded(rate)}, and the amortization is ${span(years)}. How much is each payment?`,
    ...resultAt(example, 'payment', { ...loan, schedule: 'accelerated-biweekly' }),
    hint: 'An accelerated payment is defined from the ordinary monthly payment, so find that first.',
    steps: ['equivalent-rate', 'periods', 'payment', 'accelerated'],
    lines: [
      ...paymentLines(loan),
      line('Accelerated payment', 'money', 'B = M / 2', { 'monthly-payment': 'M' }),
    ],
    roundings: carried(roundings, halve),
    slips: [
      ...carried(slips, halve),
      {
        id: 'plain-biweekly',
        name: 'Accelerated bi-weekly taken for plain bi-weekly',
        advice: `That is the plain bi-weekly payment, which takes the whole ${span(years)}. The accelerated one is half the monthly payment.`,
        value: toCents(paymentAt(principal, equivalentRate(rate, 2, 26), years.times(26))),
      },
      {
        id: 'monthly-payment',
        name: 'Monthly payment not halved',
        advice: 'That is the monthly payment, and it is right. One step remains.',
        value: monthly,
      },
    ],
  };
}

export default {
  id: 'canadian-mortgages',
  summary: 'Turn a semiannual rate into a monthly one, and find the interest and the payment.',
  kinds: [
    { id: 'period-rate', name: 'The monthly rate', draft: periodRate },
    { id: 'first-interest', name: 'The first month’s interest', draft: firstInterest },
    comparison,
    { id: 'payment', name: 'The monthly payment', draft: payment },
    findTheError(payment),
    estimate(payment, {
      how: 'The first month’s interest is about a twelfth of the yearly rate on the loan. The payment is more than that, but by less than the loan divided by the number of months.',
      slips: ['interest-only', 'term-for-amortization'],
    }),
    { id: 'accelerated', name: 'Accelerated bi-weekly', draft: accelerated },
  ],
} satisfies Topic;
