import { type Decimal, ONE, toCents } from '../../../engine/basics/decimal';
import { growthAt, priceAt } from '../../../engine/growth/per-period';
import example from '../payout/definition';
import {
  resultIn,
  resultAt,
  compounded,
  dollars,
  type Draft,
  estimate,
  findTheError,
  line,
  type Random,
  type Side,
  span,
  textOf,
  type Topic,
  whichIsLarger,
  work,
  type WorkingLine,
} from '../../../kit/questions';
import type { Slip } from '../../../kit/slips/slip';
import { type Annuity, annuityFactorSlips } from '../payout/annuity-slips';

function drawAnnuity(random: Random): Annuity {
  const [rate, years] = [random.rate(4, 11, 0.25), random.amount(4, 15, 1)];
  return { rate, years, periodRate: rate.div(2), periods: years.times(2) };
}

const factorOf = ({ periodRate, periods }: Annuity): Decimal => priceAt(ONE, periodRate, periods, 0);

const rateLine = (rate: Decimal): WorkingLine =>
  line('Rate for one half-year', 'factor', `i = ${rate} / 2`, { 'rate-not-halved': `${rate}` });

const factorLines = ({ rate, years }: Annuity): WorkingLine[] => [
  rateLine(rate),
  line('Number of payments', 'count', `N = ${years} * 2`, { 'periods-not-doubled': `${years}` }),
  line('Annuity factor', 'factor', 'a = (1 - (1 + i)^-N) / i', { 'grown-not-shrunk': '((1 + i)^N - 1) / i' }),
];

/** `finish` takes a factor to the answer. */
const factorSlips = (annuity: Annuity, finish: (factor: Decimal) => Decimal): Slip[] =>
  annuityFactorSlips(annuity).map((slip) => ({ ...slip, value: toCents(finish(slip.value)) }));

function payment(random: Random): Draft {
  const [annuity, principal] = [drawAnnuity(random), random.amount(6000, 60000, 500)];
  const { rate, years, periodRate, periods } = annuity;
  return {
    text: `A loan of ${dollars(principal)} at ${compounded(rate)} is repaid by equal payments at the end of each half-year for ${span(years)}. How much is each payment?`,
    ...resultAt(example, 'answer', { principal, rate, years }),
    hint: 'The loan is what the payments are worth today. Find what payments of one dollar would be worth.',
    steps: ['period-rate', 'periods', 'annuity-end', 'payment'],
    lines: [...factorLines(annuity), line('Payment', 'money', `M = ${principal} / a`)],
    slips: [
      ...factorSlips(annuity, (factor) => principal.div(factor)),
      {
        id: 'whole-loan-grown',
        name: 'Whole loan grown, then divided',
        advice: 'That charges interest to the end on money already repaid. Divide by the annuity factor.',
        value: principal.times(growthAt(periodRate, periods)).div(periods),
      },
    ],
  };
}

function fund(random: Random): Draft {
  const [annuity, payment] = [drawAnnuity(random), random.amount(1000, 9000, 250)];
  const { rate, years } = annuity;
  return {
    text: `You want to draw ${dollars(payment)} at the end of each half-year for ${span(years)}, from a fund that earns ${compounded(rate)}. How much must be in it today?`,
    ...resultAt(example, 'answer', { solve: 'principal', payment, rate, years }),
    hint: 'The fund must hold what all of the payments are worth today.',
    steps: ['period-rate', 'periods', 'annuity-end', 'value'],
    lines: [...factorLines(annuity), line('Starting amount', 'money', `P = ${payment} * a`)],
    slips: factorSlips(annuity, (factor) => payment.times(factor)),
  };
}

function due(random: Random): Draft {
  const [annuity, principal] = [drawAnnuity(random), random.amount(20000, 90000, 1000)];
  const { rate, years, periodRate } = annuity;
  return {
    text: `A farm pays for a ${dollars(principal)} tractor over ${span(years)}, at ${compounded(rate)}. The equal payments come at the start of each half-year, the first of them today. How much is each?`,
    ...resultAt(example, 'answer', { principal, rate, years, timing: 'start' }),
    hint: 'This is an annuity due. Each payment has one period less to shrink.',
    steps: ['period-rate', 'periods', 'annuity-start', 'payment'],
    lines: [...factorLines(annuity), line('Payment', 'money', `M = ${principal} / (a * (1 + i))`)],
    slips: [
      ...factorSlips(annuity, (factor) => principal.div(factor).div(periodRate.plus(1))).filter(
        ({ id }) => id !== 'no-interest',
      ),
      {
        id: 'paid-at-end',
        name: 'Annuity due taken for an ordinary one',
        advice: 'That is for payments at the end of each period. Multiply the factor by 1 + i.',
        value: principal.div(factorOf(annuity)),
      },
    ],
  };
}

function deferred(random: Random): Draft {
  const [annuity, principal] = [drawAnnuity(random), random.amount(8000, 40000, 500)];
  const { rate, years, periodRate } = annuity;
  const wait = random.amount(2, 4, 1);
  const grownFor = (periods: Decimal): Decimal => principal.times(growthAt(periodRate, periods));
  const owed = grownFor(wait.times(2));
  return {
    text: `A student borrows ${dollars(principal)} at ${compounded(rate)}, and pays nothing for ${span(wait)} while the interest is added. Equal payments then come at the end of each half-year for ${span(years)}. How much is each?`,
    ...resultAt(example, 'answer', { principal, rate, years, wait }),
    hint: 'Find what is owed when the wait ends. From there it is an ordinary annuity.',
    steps: ['grow', 'period-rate', 'periods', 'annuity-end', 'payment-wait'],
    lines: [
      ...factorLines(annuity),
      line('Owed after the wait', 'money', `B = ${principal} * (1 + i)^${wait.times(2)}`),
      line('Payment', 'money', 'M = B / a'),
    ],
    slips: [
      ...factorSlips(annuity, (factor) => owed.div(factor)),
      {
        id: 'wait-ignored',
        name: 'No interest during the wait',
        advice: 'That repays only what was borrowed. The debt grows during the wait.',
        value: principal.div(factorOf(annuity)),
        step: 'grow',
      },
      {
        id: 'wait-too-long',
        name: 'Grown to the first payment',
        advice: 'That grows the debt one period too far. The factor already allows for the first half-year.',
        value: grownFor(wait.times(2).plus(1)).div(factorOf(annuity)),
        step: 'grow',
      },
    ],
  };
}

function perpetuity(random: Random): Draft {
  const [rate, payment] = [random.rate(3, 8, 0.25), random.amount(500, 6000, 250)];
  const worked = work(example, { solve: 'principal', payment, rate });
  const needed = payment.div(rate.div(2));
  return {
    text: `A scholarship is to pay ${dollars(payment)} at the end of every half-year, forever. Its fund earns ${compounded(rate)}. How large must the fund be?`,
    ...resultIn(worked, 'perpetual-principal'),
    hint: 'A fund that lasts forever pays out its interest and nothing more.',
    steps: ['period-rate'],
    finish: {
      title: 'Divide the payment by that rate',
      text: `One half-year’s interest must be ${dollars(payment)}, so the fund is ${textOf(worked, 'perpetual-principal')}.`,
    },
    lines: [rateLine(rate), line('The fund', 'money', `P = ${payment} / i`)],
    slips: [
      {
        id: 'rate-not-halved',
        name: 'Yearly rate used for one period',
        advice: 'That fund earns one payment a year, and it has to make two.',
        value: payment.div(rate),
        step: 'period-rate',
      },
      {
        id: 'paid-at-start',
        name: 'First payment made today',
        advice: 'That allows for a payment today as well. The first comes after a half-year.',
        value: needed.plus(payment),
      },
    ],
  };
}

/** The same dollars in all, paid over a shorter time or a longer one. */
const soonerOrLonger = whichIsLarger((random) => {
  const { rate, years } = drawAnnuity(random);
  const small = random.amount(1000, 5000, 250);
  const short = { payment: small.times(2), years };
  const long = { payment: small, years: years.times(2) };
  const [first, second] = random.pick([
    [short, long],
    [long, short],
  ] as const);
  const side = (name: string, plan: typeof short): Side => ({
    name,
    ...resultAt(example, 'answer', { solve: 'principal', rate, ...plan }),
    sum: `${plan.payment} * (1 - (1 + ${rate}/2)^-${plan.years.times(2)}) / (${rate}/2)`,
  });
  return {
    text: `A prize is paid at the end of each half-year. The first plan pays ${dollars(first.payment)} each time for ${span(first.years)}, and the second pays ${dollars(second.payment)} for ${span(second.years)}. At ${compounded(rate)}, which is worth more today?`,
    hint: 'Both plans pay the same number of dollars. Which dollars have further to shrink?',
    sides: [side('The first plan', first), side('The second plan', second)],
    because: 'its dollars arrive sooner',
    wrong: [
      {
        id: 'amounts-added',
        name: 'Payments on different dates added',
        picks: 'same',
        because: 'the payments add up to the same total',
        reply: 'They do, but dollars on different dates are not worth the same. Take each back to today.',
      },
      {
        id: 'longer-earns-more',
        name: 'Waiting taken to add value',
        picks: 'smaller',
        because: 'it has more time to earn interest',
        reply: 'You earn nothing on a payment until you have it. It is whoever holds the money who earns.',
      },
    ],
  };
});

export default {
  id: 'payments-and-payouts',
  summary: 'Find a level payment, or the amount that it repays, however the payments start.',
  kinds: [
    { id: 'payment', name: 'The payment on a loan', draft: payment },
    { id: 'fund', name: 'The fund for a payout', draft: fund },
    soonerOrLonger,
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
