import { Decimal } from '../../../engine/basics/decimal';
import example from '../mortgage/definition';
import {
  asking,
  compounded,
  dollars,
  type Draft,
  estimate,
  findTheError,
  line,
  type Random,
  span,
  type Topic,
  type WorkingLine,
} from '../../../kit/questions';
import slips from '../mortgage/slips';
import comparison from './comparison';

const ask = asking(example, slips);

type Loan = Record<'principal' | 'rate' | 'years', Decimal>;

const drawLoan = (random: Random): Loan => ({
  principal: random.amount(220000, 780000, 5000),
  rate: random.rate(3.29, 6.79, 0.05),
  years: new Decimal(random.pick([20, 25, 25, 30])),
});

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
    ...ask('period-rate', { rate }),
    places: 4,
    hint: 'Six months at the monthly rate must grow a debt exactly as much as one half-year does.',
    steps: ['equivalent-rate'],
    lines: rateLines(rate, 'percent'),
  };
}

function firstInterest(random: Random): Draft {
  const loan = drawLoan(random);
  return {
    text: `You borrow ${dollars(loan.principal)} from a Canadian bank at ${compounded(loan.rate)}, and repay it monthly over ${span(loan.years)}. How much of your first payment is interest?`,
    ...ask('first-interest', loan),
    hint: 'You do not need the payment. The first month’s interest is one month’s rate on the whole loan.',
    steps: ['equivalent-rate', 'first-interest'],
    lines: [
      ...rateLines(loan.rate),
      line('The first month’s interest', 'money', `I = ${loan.principal} * i`),
    ],
  };
}

function payment(random: Random): Draft {
  const loan = drawLoan(random);
  const { principal, rate, years } = loan;
  const term = new Decimal(random.pick([3, 5, 5]));
  const city = random.pick(['Halifax', 'Winnipeg', 'Ottawa', 'Calgary', 'Quebec City']);
  return {
    text: `A couple in ${city} takes a mortgage of ${dollars(principal)} at ${compounded(rate)}. The term is ${span(term)} and the amortization is ${span(years)}. What is the monthly payment?`,
    ...ask('payment', { ...loan, term }),
    hint: 'You need a rate for one month and a number of payments. Which of the two lengths of time pays off the loan?',
    steps: ['equivalent-rate', 'periods', 'payment'],
    lines: paymentLines(loan, term),
  };
}

function accelerated(random: Random): Draft {
  const loan = drawLoan(random);
  const { principal, rate, years } = loan;
  return {
    text: `You are paid every two weeks, so you choose accelerated bi-weekly payments on a Canadian mortgage of ${dollars(principal)}. The rate is ${compounded(rate)}, and the amortization is ${span(years)}. How much is each payment?`,
    ...ask('payment', { ...loan, schedule: 'accelerated-biweekly' }, { without: ['term-for-amortization'] }),
    hint: 'An accelerated payment is defined from the ordinary monthly payment, so find that first.',
    steps: ['equivalent-rate', 'periods', 'payment', 'accelerated'],
    lines: [
      ...paymentLines(loan),
      line('Accelerated payment', 'money', 'B = M / 2', { 'monthly-payment': 'M' }),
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
