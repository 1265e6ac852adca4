import { annuityFactor } from '../../engine/annuity';
import { Decimal, ONE, ZERO } from '../../engine/decimal';
import { growthFactor } from '../../engine/growth';
import { futureValue } from '../../engine/savings';
import { yearsToGrow } from '../../engine/time-value-years';
import example from '../../examples/definitions/calculator/definition';
import { depositSlips, halfYearlyPlan } from '../slips/deposit-slips';
import { formulaSlips } from '../slips/growth-slips';
import type { Draft, Topic } from '../question';
import type { Random } from '../generate/random';
import { byHand, savingsRoundings } from '../marking/roundings';
import { compounded, dollars, percent, span } from '../generate/wording';
import { valueOf, work } from '../generate/work';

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
    worked: work(example, { ...terms, deposit }),
    result: 'answer',
    hint: 'Each deposit grows for a different time. Find what deposits of one dollar would come to, and scale up.',
    steps: [...SERIES_STEPS, 'balance-deposits'],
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

function lumpSum(random: Random): Draft {
  const terms = drawTerms(random);
  const goal = random.amount(10000, 80000, 2500);
  const growth = growthFactor(terms.rate, 2, terms.years);
  return {
    text: `You want to have ${dollars(goal)} in ${span(terms.years)}. What single deposit today, at ${compounded(terms.rate)}, would grow to that?`,
    worked: work(example, { ...terms, solve: 'principal', balance: goal }),
    result: 'answer',
    hint: 'You know the balance and want the principal, so run the formula backward.',
    steps: ['growth', 'principal'],
    roundings: [byHand([growth], (factor) => goal.div(factor))],
    slips: [
      ...formulaSlips({ ...terms, principal: ONE }).map((slip) => ({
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
    worked,
    result: 'answer',
    hint: 'The unknown is in the exponent, so you will need a logarithm. The rule of 72 is a good check.',
    steps: ['growth-needed', 'years'],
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
  const worked = work(example, { solve: 'rate', principal, years, balance: goal });
  return {
    text: `You have ${dollars(principal)} now, and will need ${dollars(goal)} for tuition in ${span(years)}. With no more deposits, what yearly rate, compounded semiannually, would get you there?`,
    worked,
    result: 'answer',
    hint: 'Find what each dollar must become. A root then shares that growth among the half-years.',
    steps: ['growth-needed', 'rate'],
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
        value: growth.pow(ONE.div(years)).minus(1),
      },
      {
        id: 'simple-interest',
        name: 'Simple interest',
        advice: 'That divides the gain evenly among the years. With compounding a lower rate is enough.',
        value: growth.minus(1).div(years),
      },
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
    worked: work(example, { ...terms, solve: 'deposit', balance: goal }),
    result: 'answer',
    hint: 'What they have now will grow by itself. The deposits need only cover the rest of the goal.',
    steps: [...SERIES_STEPS, 'deposit'],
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
    { id: 'lump-sum', name: 'The sum needed today', draft: lumpSum },
    { id: 'doubling', name: 'Time to double', draft: doubling },
    { id: 'rate-needed', name: 'The rate needed', draft: rateNeeded },
    { id: 'deposit-needed', name: 'The deposit needed', draft: depositNeeded },
  ],
} satisfies Topic;
