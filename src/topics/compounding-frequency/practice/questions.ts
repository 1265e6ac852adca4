import { ONE } from '../../../engine/basics/decimal';
import { growthFactor } from '../../../engine/growth/growth';
import example from '../frequency/definition';
import { balanceMarks, growthMarks, interestMarks } from '../../../kit/slips/growth-marks';
import { type Growth, interestForBalance } from '../../../kit/slips/growth-slips';
import {
  resultIn,
  compounded,
  dollars,
  type Draft,
  estimate,
  findTheError,
  line,
  percent,
  type Random,
  span,
  textOf,
  type Topic,
  valueOf,
  work,
} from '../../../kit/questions';
import type { Slip } from '../../../kit/slips/slip';
import { byHand, gapRoundings } from '../../../kit/slips/roundings';
import { balanceLines, interestLines, wholeFactorLine } from '../../../kit/questions/lines/growth-lines';
import { timeSlips } from '../../../kit/slips/near-slips';
import comparison from './comparison';

/** Rates that divide by 12 exactly, so that no one is tripped by a repeating decimal. */
const drawTerms = (random: Random): Growth => ({
  principal: random.amount(5000, 40000, 1000),
  rate: random.rate(3, 8.4, 0.3),
  years: random.amount(4, 20, 1),
});

/** The result and the step for each frequency. */
const ROWS = { 4: ['quarterly', 4], 12: ['monthly', 5] } as const;

function balance(random: Random): Draft {
  const frequency = random.pick([4, 12] as const);
  const terms = { ...drawTerms(random), frequency };
  const [result, step] = ROWS[frequency];
  const worked = work(example, terms);
  const { slips, roundings } = balanceMarks(terms, step);
  const habit: Slip = {
    id: 'compounded-semiannually',
    name: 'Compounded semiannually',
    advice: `That uses n = 2. Compounding ${result} means n = ${frequency}.`,
    value: valueOf(worked, 'semiannual'),
  };
  return {
    text: `What does ${dollars(terms.principal)} grow to in ${span(terms.years)} at ${compounded(terms.rate, frequency)}?`,
    worked,
    result,
    hint: 'How many times a year is interest added? That number divides the rate and multiplies the years.',
    steps: [step],
    lines: balanceLines(terms),
    slips: [...slips, habit],
    roundings,
  };
}

function interest(random: Random): Draft {
  const terms = { ...drawTerms(random), frequency: 12 };
  const worked = work(example, terms);
  return {
    text: `A credit union pays ${percent(terms.rate)} a year and adds the interest at the end of every month. You leave ${dollars(terms.principal)} there for ${span(terms.years)}. How much interest do you earn?`,
    ...resultIn(worked, 'monthly-interest'),
    hint: 'Find the balance with twelve periods a year, then set aside what you put in.',
    steps: [5],
    lines: interestLines(terms),
    finish: {
      title: 'Take away the deposit',
      text: `${textOf(worked, 'monthly')} − ${dollars(terms.principal)} = ${textOf(worked, 'monthly-interest')}`,
    },
    ...interestMarks(terms, 5),
  };
}

function gain(random: Random): Draft {
  const terms = drawTerms(random);
  const { principal, rate, years } = terms;
  const worked = work(example, terms);
  const [simple, annual, semiannual] = [
    valueOf(worked, 'simple'),
    valueOf(worked, 'annual'),
    valueOf(worked, 'semiannual'),
  ];
  const { slips } = growthMarks(terms, 3, (balance) => balance.minus(annual));
  return {
    text: `Two banks both quote ${percent(terms.rate)}. One compounds annually and the other semiannually. On a deposit of ${dollars(terms.principal)} left for ${span(terms.years)}, how much more does the second bank pay?`,
    ...resultIn(worked, 'semiannual-gain'),
    hint: 'Work out the balance twice, once with n = 1 and once with n = 2.',
    steps: [2, 3],
    lines: [
      line('The first bank’s growth factor', 'factor', `G = (1 + ${rate})^${years}`, {
        'annual-as-simple': `1 + ${rate} * ${years}`,
      }),
      line('The first bank’s balance', 'money', `B = ${principal} * G`),
      wholeFactorLine('The second bank’s growth factor', terms),
      line('The second bank’s balance', 'money', `A = ${principal} * F`),
      line('The gap', 'money', 'D = A - B', { 'balance-for-gap': 'A' }),
    ],
    finish: {
      title: 'Compare the two',
      text: `${textOf(worked, 'semiannual')} − ${textOf(worked, 'annual')} = ${textOf(worked, 'semiannual-gain')}`,
    },
    roundings: gapRoundings(terms, { ...terms, frequency: 1 }),
    slips: [
      ...slips,
      {
        id: 'annual-as-simple',
        name: 'Annual compounding taken for simple interest',
        advice: 'That gives the first bank simple interest. It compounds too, once a year.',
        value: semiannual.minus(simple),
        step: 2,
      },
      {
        id: 'balance-for-gap',
        name: 'Balance given for the gap',
        advice: 'That is the second bank’s whole balance. Take the first bank’s away from it.',
        value: semiannual,
      },
    ],
  };
}

function ceiling(random: Random): Draft {
  const terms = drawTerms(random);
  const { principal, rate, years } = terms;
  const worked = work(example, terms);
  const shortOf = (row: string): Slip => ({
    id: `compounded-${row}`,
    name: `Stopped at ${row} compounding`,
    advice: `That is ${row} compounding. More frequent compounding pays a little more, up to the continuous limit.`,
    value: valueOf(worked, row),
  });
  return {
    text: `A bank offers ${percent(rate)} and boasts that it compounds “as often as you like.” What is the most that ${dollars(principal)} could grow to in ${span(years)}?`,
    ...resultIn(worked, 'continuous'),
    hint: 'No frequency can beat continuous compounding, which has a formula of its own.',
    steps: ['continuous'],
    lines: [
      line('The exponent', 'factor', `X = ${rate} * ${years}`, { 'years-left-out': `${rate}` }),
      line('Growth factor', 'factor', 'F = e^X'),
      line('Balance', 'money', `A = ${principal} * F`, { 'interest-for-balance': `${principal} * (F - 1)` }),
    ],
    roundings: [byHand([growthFactor(rate, 'continuous', years)], (factor) => principal.times(factor))],
    slips: [
      ...['annual', 'semiannual', 'monthly', 'daily'].map(shortOf),
      {
        id: 'years-left-out',
        name: 'Years left out of the exponent',
        advice: 'That is one year’s growth. The exponent is the rate times the years.',
        value: principal.times(growthFactor(rate, 'continuous', ONE)),
      },
      interestForBalance(valueOf(worked, 'continuous-interest')),
      { ...shortOf('quarterly'), optional: true },
      ...timeSlips(years, 1, (misread) => principal.times(growthFactor(rate, 'continuous', misread))),
    ],
  };
}

export default {
  id: 'compounding-frequency',
  summary: 'Compound quarterly, monthly and continuously, and measure what each adds.',
  kinds: [
    { id: 'balance', name: 'A quarterly or monthly balance', draft: balance },
    comparison,
    { id: 'interest', name: 'Monthly interest', draft: interest },
    findTheError(balance),
    { id: 'gain', name: 'What twice a year adds', draft: gain },
    estimate(gain, {
      how: 'Compounding twice adds about (r/2)² of the balance each year, a small fraction of one percent. Multiply that by the years and by a rough balance.',
      slips: ['annual-as-simple', 'balance-for-gap', 'rate-not-halved'],
      apart: 2,
    }),
    { id: 'ceiling', name: 'Continuous compounding', draft: ceiling },
  ],
} satisfies Topic;
