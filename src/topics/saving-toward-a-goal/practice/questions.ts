import { type Decimal, ZERO } from '../../../engine/basics/decimal';
import { growthFactor } from '../../../engine/growth/growth';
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
} from '../../../kit/questions';
import {
  factorLines,
  periodLines,
  periodRateLine,
  seriesLine,
} from '../../../kit/questions/lines/growth-lines';
import { depositFactorLine } from '../../../kit/subjects/savings/lines';
import example from '../calculator/definition';
import slips from '../calculator/slips';
import comparison from './comparison';
import { currency } from '../../../numbers/currency';

const ask = asking(example, slips);

const drawTerms = (random: Random): Record<'rate' | 'years', Decimal> => ({
  rate: random.rate(3, 7, 0.25),
  years: random.amount(4, 15, 1),
});

const SERIES_STEPS = ['growth', 'deposit-rate', 'series-end'];

function deposits(random: Random): Draft {
  const terms = { ...drawTerms(random), principal: ZERO };
  const deposit = random.amount(200, 3000, 50);
  return {
    text: `Starting from nothing, you deposit ${dollars(deposit)} at the end of every half-year, at ${compounded(terms.rate)}. What is the balance after ${span(terms.years)}?`,
    ...ask('answer', { ...terms, deposit }),
    hint: `Each deposit grows for a different time. Find what deposits of one ${currency.unit} would come to, and scale up.`,
    steps: [...SERIES_STEPS, 'balance-deposits'],
    lines: [
      ...periodLines(terms.rate, terms.years),
      {
        ...seriesLine(),
        slips: {
          'no-interest': 'N',
          'deposits-at-start': `${seriesLine().sum} * (1 + i)`,
          'lump-sum': 'N * (1 + i)^N',
        },
      },
      line('Balance', 'money', `A = ${deposit} * S`),
    ],
  };
}

function lumpSum(random: Random, terms = drawTerms(random)): Draft {
  const goal = random.amount(10000, 80000, 2500);
  return {
    text: `You want to have ${dollars(goal)} in ${span(terms.years)}. What single deposit today, at ${compounded(terms.rate)}, would grow to that?`,
    ...ask('answer', { ...terms, solve: 'principal', balance: goal }),
    hint: 'You know the balance and want the principal, so run the formula backward.',
    steps: ['growth', 'principal'],
    lines: [
      ...factorLines(terms),
      line('Deposit needed', 'money', `P = ${goal} / F`, { multiplied: `${goal} * F` }),
    ],
  };
}

function doubling(random: Random): Draft {
  const [principal, rate] = [random.amount(1000, 20000, 500), random.rate(2.5, 9, 0.25)];
  return {
    text: `How long does ${dollars(principal)} take to double at ${compounded(rate)}? Solve the formula exactly, allowing a part period.`,
    ...ask('answer', { solve: 'years', principal, rate, balance: principal.times(2) }),
    hint: 'The unknown is in the exponent, so you will need a logarithm. The rule of 72 is a good check.',
    steps: ['growth-needed', 'years'],
    lines: [
      periodRateLine(rate),
      line('Number of half-years', 'factor', 'N = ln(2) / ln(1 + i)', { 'simple-interest': '1 / i' }),
      line('Time in years', 'years', 't = N / 2', { 'periods-for-years': 'N' }),
    ],
  };
}

function rateNeeded(random: Random): Draft {
  const { rate: near, years } = drawTerms(random);
  const principal = random.amount(5000, 30000, 1000);
  // A round goal that an ordinary rate can reach.
  const goal = principal
    .times(growthFactor(near, 2, years))
    .div(500)
    .round()
    .times(500);
  return {
    text: `You have ${dollars(principal)} now, and will need ${dollars(goal)} for tuition in ${span(years)}. With no more deposits, what yearly rate, compounded semiannually, would get you there?`,
    ...ask('answer', { solve: 'rate', principal, years, balance: goal }),
    hint: `Find what each ${currency.unit} must become. A root then shares that growth among the half-years.`,
    steps: ['growth-needed', 'rate'],
    lines: [
      line(`What each ${currency.unit} must become`, 'factor', `G = ${goal} / ${principal}`),
      line('Number of half-years', 'count', `N = ${years} * 2`),
      line('Rate for one half-year', 'factor', 'i = G^(1/N) - 1', { 'simple-interest': '(G - 1) / N' }),
      line('Yearly rate', 'percent', 'r = i * 2', { 'one-period': 'i' }),
    ],
  };
}

function depositNeeded(random: Random): Draft {
  const terms = { ...drawTerms(random), principal: random.amount(2000, 10000, 500) };
  const { principal, rate, years } = terms;
  const goal = random.amount(40000, 120000, 5000);
  return {
    text: `Two people want ${dollars(goal)} for a down payment on a house in ${span(years)}. They have ${dollars(principal)} in an account that pays ${compounded(rate)}. How much must they add at the end of every half-year?`,
    ...ask('answer', { ...terms, solve: 'deposit', balance: goal }),
    hint: 'What they have now will grow by itself. The deposits need only cover the rest of the goal.',
    steps: [...SERIES_STEPS, 'deposit'],
    lines: [
      ...factorLines(terms),
      line('What the deposits must cover', 'money', `L = ${goal} - ${principal} * F`, {
        'principal-left-out': `${goal}`,
        'principal-not-grown': `${goal} - ${principal}`,
      }),
      depositFactorLine(),
      line('Deposit needed', 'money', 'D = L / S'),
    ],
  };
}

export default {
  id: 'saving-toward-a-goal',
  summary: 'Grow regular deposits, and solve for the amount, the time, the rate or the deposit.',
  kinds: [
    { id: 'deposits', name: 'Regular deposits', draft: deposits },
    comparison,
    { id: 'lump-sum', name: 'The sum needed today', draft: lumpSum },
    { id: 'doubling', name: 'Time to double', draft: doubling },
    estimate((random) => lumpSum(random, { ...drawTerms(random), years: random.amount(10, 30, 1) }), {
      how: 'Divide 72 by the yearly percent to get the years that one doubling takes. Halve the goal once for each doubling.',
      slips: ['periods-not-doubled', 'multiplied', 'rate-not-halved'],
      apart: 1.4,
    }),
    { id: 'rate-needed', name: 'The rate needed', draft: rateNeeded },
    { id: 'deposit-needed', name: 'The deposit needed', draft: depositNeeded },
    findTheError(depositNeeded),
  ],
} satisfies Topic;
