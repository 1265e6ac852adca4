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
  textOf,
  type Topic,
  type WorkingLine,
} from '../../../kit/questions';
import { periodRateLine } from '../../../kit/questions/lines/growth-lines';
import example from '../payout/definition';
import slips from '../payout/slips';
import comparison from './comparison';
import { drawTerms, type Terms } from './terms';
import { currency } from '../../../numbers/currency';

const ask = asking(example, slips);

const factorLines = ({ rate, years }: Terms): WorkingLine[] => [
  periodRateLine(rate),
  line('Number of payments', 'count', `N = ${years} * 2`, { 'periods-not-doubled': `${years}` }),
  line('Annuity factor', 'factor', 'a = (1 - (1 + i)^-N) / i', { 'grown-not-shrunk': '((1 + i)^N - 1) / i' }),
];

function payment(random: Random): Draft {
  const [{ rate, years }, principal] = [drawTerms(random), random.amount(6000, 60000, 500)];
  return {
    text: `A loan of ${dollars(principal)} at ${compounded(rate)} is repaid by equal payments at the end of each half-year for ${span(years)}. How much is each payment?`,
    ...ask('answer', { principal, rate, years }),
    hint: `The loan is what the payments are worth today. Find what payments of one ${currency.unit} would be worth.`,
    steps: ['period-rate', 'periods', 'annuity-end', 'payment'],
    lines: [...factorLines({ rate, years }), line('Payment', 'money', `M = ${principal} / a`)],
  };
}

function fund(random: Random): Draft {
  const [{ rate, years }, payment] = [drawTerms(random), random.amount(1000, 9000, 250)];
  return {
    text: `You want to draw ${dollars(payment)} at the end of each half-year for ${span(years)}, from a fund that earns ${compounded(rate)}. How much must be in it today?`,
    ...ask('answer', { solve: 'principal', payment, rate, years }),
    hint: 'The fund must hold what all of the payments are worth today.',
    steps: ['period-rate', 'periods', 'annuity-end', 'value'],
    lines: [...factorLines({ rate, years }), line('Starting amount', 'money', `P = ${payment} * a`)],
  };
}

function due(random: Random): Draft {
  const [{ rate, years }, principal] = [drawTerms(random), random.amount(20000, 90000, 1000)];
  return {
    text: `A farm pays for a ${dollars(principal)} tractor over ${span(years)}, at ${compounded(rate)}. The equal payments come at the start of each half-year, the first of them today. How much is each?`,
    ...ask('answer', { principal, rate, years, timing: 'start' }, { without: ['no-interest'] }),
    hint: 'This is an annuity due. Each payment has one period less to shrink.',
    steps: ['period-rate', 'periods', 'annuity-start', 'payment'],
    lines: [...factorLines({ rate, years }), line('Payment', 'money', `M = ${principal} / (a * (1 + i))`)],
  };
}

function deferred(random: Random): Draft {
  const [{ rate, years }, principal] = [drawTerms(random), random.amount(8000, 40000, 500)];
  const wait = random.amount(2, 4, 1);
  return {
    text: `A student borrows ${dollars(principal)} at ${compounded(rate)}, and pays nothing for ${span(wait)} while the interest is added. Equal payments then come at the end of each half-year for ${span(years)}. How much is each?`,
    ...ask('answer', { principal, rate, years, wait }),
    hint: 'Find what is owed when the wait ends. From there it is an ordinary annuity.',
    steps: ['grow', 'period-rate', 'periods', 'annuity-end', 'payment-wait'],
    lines: [
      ...factorLines({ rate, years }),
      line('Owed after the wait', 'money', `B = ${principal} * (1 + i)^${wait.times(2)}`),
      line('Payment', 'money', 'M = B / a'),
    ],
  };
}

function perpetuity(random: Random): Draft {
  const [rate, payment] = [random.rate(3, 8, 0.25), random.amount(500, 6000, 250)];
  const asked = ask('perpetual-principal', { solve: 'principal', payment, rate });
  return {
    text: `A scholarship is to pay ${dollars(payment)} at the end of every half-year, forever. Its fund earns ${compounded(rate)}. How large must the fund be?`,
    ...asked,
    hint: 'A fund that lasts forever pays out its interest and nothing more.',
    steps: ['period-rate'],
    finish: {
      title: 'Divide the payment by that rate',
      text: `One half-year’s interest must be ${dollars(payment)}, so the fund is ${textOf(asked.worked, 'perpetual-principal')}.`,
    },
    lines: [periodRateLine(rate), line('The fund', 'money', `P = ${payment} / i`)],
  };
}

export default {
  id: 'payments-and-payouts',
  summary: 'Find a level payment, or the amount that it repays, however the payments start.',
  kinds: [
    { id: 'payment', name: 'The payment on a loan', draft: payment },
    { id: 'fund', name: 'The fund for a payout', draft: fund },
    comparison,
    { id: 'perpetuity', name: 'A perpetuity', draft: perpetuity },
    findTheError(payment),
    { id: 'due', name: 'An annuity due', draft: due },
    estimate(fund, {
      how: 'On average a payment is about half the term away, so shrink the total of the payments by that long.',
      slips: ['no-interest', 'grown-not-shrunk', 'periods-not-doubled'],
    }),
    { id: 'deferred', name: 'A deferred annuity', draft: deferred },
  ],
} satisfies Topic;
