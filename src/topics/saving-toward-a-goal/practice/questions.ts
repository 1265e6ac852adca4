import { annuityFactor } from '../../../engine/time-value/annuity';
import { Decimal, ONE, ZERO } from '../../../engine/basics/decimal';
import { growthFactor, nominalRate } from '../../../engine/growth/growth';
import { futureValue } from '../../../engine/savings/savings';
import { yearsToGrow } from '../../../engine/time-value/time-value-years';
import example from '../calculator/definition';
import { depositSlips, halfYearlyPlan } from '../../../kit/slips/deposit-slips';
import { formulaSlips } from '../../../kit/slips/growth-slips';
import {
  resultIn,
  resultAt,
  compounded,
  dollars,
  type Draft,
  estimate,
  findTheError,
  line,
  percent,
  type Random,
  span,
  type Topic,
  valueOf,
  work,
} from '../../../kit/questions';
import { byHand, savingsRoundings } from '../../../kit/slips/roundings';
import {
  FACTOR_LINE,
  factorLines,
  periodLines,
  periodRateLine,
  SERIES_LINE,
} from '../../../kit/questions/lines/growth-lines';
import { frequencySlips, nearSlips, timeSlips } from '../../../kit/slips/near-slips';
import comparison from './comparison';

const drawTerms = (random: Random): Record<'rate' | 'years', Decimal> => ({
  rate: random.rate(3, 7, 0.25),
  years: random.amount(4, 15, 1),
});

const SERIES_STEPS = ['growth', 'deposit-rate', 'series-end'];
const SLIP_STEPS = { rate: 'growth', periods: 'growth', deposits: 'series-end' };

function deposits(random: Random): Draft {
  const terms = { ...drawTerms(random), principal: ZERO };
  const deposit = random.amount(200, 3000, 50);
  return {
    text: `Starting from nothing, you deposit ${dollars(deposit)} at the end of every half-year, at ${compounded(terms.rate)}. What is the balance after ${span(terms.years)}?`,
    ...resultAt(example, 'answer', { ...terms, deposit }),
    hint: 'Each deposit grows for a different time. Find what deposits of one dollar would come to, and scale up.',
    steps: [...SERIES_STEPS, 'balance-deposits'],
    lines: [
      ...periodLines(terms.rate, terms.years),
      {
        ...SERIES_LINE,
        slips: {
          'no-interest': 'N',
          'deposits-at-start': `${SERIES_LINE.sum} * (1 + i)`,
          'lump-sum': 'N * (1 + i)^N',
        },
      },
      line('Balance', 'money', `A = ${deposit} * S`),
    ],
    roundings: savingsRoundings(terms, deposit),
    slips: [
      ...depositSlips(halfYearlyPlan(terms, deposit), SLIP_STEPS),
      {
        id: 'lump-sum',
        name: 'All deposited on the first day',
        advice:
          'That lets every deposit earn for the whole time. The later ones have less time, and the last has none.',
        value: deposit
          .times(terms.years)
          .times(2)
          .times(growthFactor(terms.rate, 2, terms.years)),
        step: 'series-end',
      },
    ],
  };
}

function lumpSum(random: Random, terms = drawTerms(random)): Draft {
  const goal = random.amount(10000, 80000, 2500);
  const growth = growthFactor(terms.rate, 2, terms.years);
  const dollar = { ...terms, principal: ONE };
  return {
    text: `You want to have ${dollars(goal)} in ${span(terms.years)}. What single deposit today, at ${compounded(terms.rate)}, would grow to that?`,
    ...resultAt(example, 'answer', { ...terms, solve: 'principal', balance: goal }),
    hint: 'You know the balance and want the principal, so run the formula backward.',
    steps: ['growth', 'principal'],
    lines: [
      ...factorLines(terms),
      line('Deposit needed', 'money', `P = ${goal} / F`, { multiplied: `${goal} * F` }),
    ],
    roundings: [byHand([growth], (factor) => goal.div(factor))],
    slips: [
      ...[...formulaSlips(dollar), ...nearSlips(dollar)].map((slip) => ({
        ...slip,
        value: goal.div(slip.value),
        step: 'growth',
      })),
      {
        id: 'multiplied',
        name: 'The goal grown forward',
        advice: 'That is what the goal itself would grow to. Going back in time divides by the factor.',
        value: goal.times(growth),
      },
    ],
  };
}

function doubling(random: Random): Draft {
  const [principal, rate] = [random.amount(1000, 20000, 500), random.rate(2.5, 9, 0.25)];
  const worked = work(example, { solve: 'years', principal, rate, balance: principal.times(2) });
  return {
    text: `How long does ${dollars(principal)} take to double at ${compounded(rate)}? Solve the formula exactly, allowing a part period.`,
    ...resultIn(worked, 'answer'),
    hint: 'The unknown is in the exponent, so you will need a logarithm. The rule of 72 is a good check.',
    steps: ['growth-needed', 'years'],
    lines: [
      periodRateLine(rate),
      line('Number of half-years', 'factor', 'N = ln(2) / ln(1 + i)', { 'simple-interest': '1 / i' }),
      line('Time in years', 'years', 't = N / 2', { 'periods-for-years': 'N' }),
    ],
    slips: [
      {
        id: 'rule-of-72',
        name: 'The rule of 72',
        advice: 'That is a good estimate, but the question asks for the exact time.',
        value: valueOf(worked, 'rule-of-72'),
      },
      {
        id: 'periods-for-years',
        name: 'Half-years given for years',
        advice: 'That is the number of periods, and there are two in a year.',
        value: valueOf(worked, 'answer').times(2),
      },
      {
        id: 'compounded-yearly',
        name: 'Compounded yearly',
        advice: `That grows by ${percent(rate)} once a year. Use half the rate, and count half-years.`,
        value: yearsToGrow(new Decimal(2), rate, 1),
      },
      {
        id: 'simple-interest',
        name: 'Simple interest',
        advice: 'That is how long simple interest would take. Compounding gets there sooner.',
        value: ONE.div(rate),
      },
      ...frequencySlips(2, (other) => yearsToGrow(new Decimal(2), rate, other)),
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
  const growth = goal.div(principal);
  const apyOver = (time: Decimal): Decimal => growth.pow(ONE.div(time)).minus(1);
  const worked = work(example, { solve: 'rate', principal, years, balance: goal });
  return {
    text: `You have ${dollars(principal)} now, and will need ${dollars(goal)} for tuition in ${span(years)}. With no more deposits, what yearly rate, compounded semiannually, would get you there?`,
    ...resultIn(worked, 'answer'),
    hint: 'Find what each dollar must become. A root then shares that growth among the half-years.',
    steps: ['growth-needed', 'rate'],
    lines: [
      line('What each dollar must become', 'factor', `G = ${goal} / ${principal}`),
      line('Number of half-years', 'count', `N = ${years} * 2`),
      line('Rate for one half-year', 'factor', 'i = G^(1/N) - 1', { 'simple-interest': '(G - 1) / N' }),
      line('Yearly rate', 'percent', 'r = i * 2', { 'one-period': 'i' }),
    ],
    slips: [
      {
        id: 'one-period',
        name: 'Rate for one period',
        advice: 'That is the rate for a half-year. A nominal rate is quoted by the year.',
        value: valueOf(worked, 'answer').div(2),
      },
      {
        id: 'compounded-yearly',
        name: 'Compounded yearly',
        advice: 'That is the APY you need. Take the root over half-years, and then double the rate.',
        value: apyOver(years),
      },
      {
        id: 'simple-interest',
        name: 'Simple interest',
        advice: 'That divides the gain evenly among the years. With compounding a lower rate is enough.',
        value: growth.minus(1).div(years),
      },
      ...frequencySlips(2, (other) => nominalRate(apyOver(years), other)),
      ...timeSlips(years, 2, (misread) => nominalRate(apyOver(misread), 2)),
    ],
  };
}

function depositNeeded(random: Random): Draft {
  const terms = { ...drawTerms(random), principal: random.amount(2000, 10000, 500) };
  const { principal, rate, years } = terms;
  const goal = random.amount(40000, 120000, 5000);
  const plan = halfYearlyPlan(terms, ZERO);
  const depositFor = (misread: typeof plan): Decimal => {
    const { fromPrincipal, depositFactor } = futureValue(misread);
    return goal.minus(fromPrincipal).div(depositFactor);
  };
  const { growth, depositFactor } = futureValue(plan);
  return {
    text: `Two people want ${dollars(goal)} for a down payment on a house in ${span(years)}. They have ${dollars(principal)} in an account that pays ${compounded(rate)}. How much must they add at the end of every half-year?`,
    ...resultAt(example, 'answer', { ...terms, solve: 'deposit', balance: goal }),
    hint: 'What they have now will grow by itself. The deposits need only cover the rest of the goal.',
    steps: [...SERIES_STEPS, 'deposit'],
    lines: [
      ...periodLines(rate, years),
      FACTOR_LINE,
      line('What the deposits must cover', 'money', `L = ${goal} - ${principal} * F`, {
        'principal-left-out': `${goal}`,
        'principal-not-grown': `${goal} - ${principal}`,
      }),
      line('What $1 a period grows to', 'factor', 'S = (F - 1) / i', {
        'deposits-at-start': '(F - 1) / i * (1 + i)',
      }),
      line('Deposit needed', 'money', 'D = L / S'),
    ],
    roundings: [
      byHand([growth], (factor) =>
        goal.minus(principal.times(factor)).div(annuityFactor(rate.div(2), years.times(2), factor)),
      ),
    ],
    slips: [
      ...depositSlips(plan, SLIP_STEPS, depositFor),
      {
        id: 'principal-left-out',
        name: 'Starting amount left out',
        advice: 'That saves the whole goal from deposits, but they already have a start.',
        value: goal.div(depositFactor),
      },
      {
        id: 'principal-not-grown',
        name: 'Starting amount not grown',
        advice: 'The starting amount earns interest too. Take what it will grow to off the goal.',
        value: goal.minus(principal).div(depositFactor),
      },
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
