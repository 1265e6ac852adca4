import { compoundBalance, simpleBalance } from '../../../engine/growth/growth';
import { ONE } from '../../../engine/basics/decimal';
import example from '../simple-interest/definition';
import { balanceMarks, growthMarks } from '../../../kit/slips/growth-marks';
import { formulaSlips, type Growth, interestForBalance } from '../../../kit/slips/growth-slips';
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
import { growthRoundings } from '../../../kit/slips/roundings';
import { balanceLines, periodRateLine, wholeFactorLine } from '../../../kit/questions/lines/growth-lines';
import { frequencySlips, timeSlips } from '../../../kit/slips/near-slips';
import { RULE_OF_72 } from '../../../kit/questions/shapes/growth';
import comparison from './comparison';

const drawTerms = (random: Random): Growth => ({
  principal: random.amount(500, 9000, 250),
  rate: random.rate(3, 8, 0.5),
  years: random.amount(3, 15, 1),
});

function simple(random: Random): Draft {
  const terms = drawTerms(random);
  const { principal, rate, years } = terms;
  const worked = work(example, terms);
  return {
    text: `You deposit ${dollars(principal)} at ${percent(rate)} a year, simple interest. How much do you have in all after ${span(years)}?`,
    ...resultIn(worked, 'simple-balance'),
    exact: true,
    hint: 'Simple interest is the same every year. Find one year’s interest first.',
    steps: ['yearly-interest', 'simple-balance'],
    lines: [
      line('One year’s interest', 'money', `Y = ${principal} * ${rate}`, {
        'percent-twice': `${principal} * ${rate.div(100)}`,
      }),
      line('All the interest', 'money', `I = Y * ${years}`, { 'one-year': 'Y' }),
      line('Balance', 'money', `A = ${principal} + I`, { 'interest-for-balance': 'I' }),
    ],
    slips: [
      interestForBalance(valueOf(worked, 'simple-balance').minus(principal)),
      {
        id: 'one-year',
        name: 'One year’s interest only',
        advice: `That adds the interest once. The same amount comes in each of the ${span(years)}.`,
        value: simpleBalance(principal, rate, ONE),
      },
      ...[1, 2].map((perYear) => ({
        id: `compounded-${perYear}`,
        name: perYear === 1 ? 'Compounded yearly' : 'Compounded semiannually',
        advice: 'That lets the interest earn interest. Simple interest is figured on the deposit alone.',
        value: compoundBalance(principal, rate, perYear, years),
      })),
      {
        id: 'percent-twice',
        name: 'Rate divided by 100 twice',
        advice: `${percent(rate)} as a decimal is ${rate.toFixed()}. That answer divides it by 100 again.`,
        value: simpleBalance(principal, rate.div(100), years),
        step: 'yearly-interest',
      },
      ...timeSlips(years, 1, (misread) => simpleBalance(principal, rate, misread)),
    ],
  };
}

function firstYear(random: Random): Draft {
  const terms = { principal: random.amount(2000, 20000, 400), rate: random.rate(4, 9, 0.5), years: ONE };
  const { principal, rate } = terms;
  const worked = work(example, terms);
  return {
    text: `An account pays ${percent(rate)} a year, and adds the interest to the balance every six months. You put in ${dollars(principal)}. What is the balance after one year?`,
    ...resultIn(worked, 'balance'),
    hint: 'Take the year as two half-years. The second one starts from a larger balance than the first.',
    steps: [3, 4],
    lines: [
      periodRateLine(rate),
      line('Balance after six months', 'money', `B = ${principal} * (1 + i)`),
      line('Balance after a year', 'money', 'A = B * (1 + i)', {
        'simple-interest': `B + ${principal} * i`,
        'periods-not-doubled': 'B',
      }),
    ],
    roundings: growthRoundings(terms),
    slips: [
      {
        id: 'simple-interest',
        name: 'No interest on the interest',
        advice: 'That pays the same in both half-years. The second also earns on the first one’s interest.',
        value: simpleBalance(principal, rate, ONE),
      },
      {
        id: 'periods-not-doubled',
        name: 'One half-year only',
        advice: 'That is the balance after six months. A year has a second half-year.',
        value: simpleBalance(principal, rate.div(2), ONE),
      },
      ...formulaSlips(terms)
        .filter(({ id }) =>
          ['rate-not-halved', 'exponent-added', 'percent-twice', 'apy-as-nominal'].includes(id),
        )
        .map((slip) => ({ ...slip, step: 3 })),
      interestForBalance(valueOf(worked, 'balance').minus(principal)),
      ...frequencySlips(2, (other) => compoundBalance(principal, rate, other, ONE), 3),
    ],
  };
}

function compound(random: Random, terms = drawTerms(random)): Draft {
  const source = random.pick(['A summer job leaves you with', 'You inherit', 'You sell an old car for']);
  return {
    text: `${source} ${dollars(terms.principal)}. You put it all in an account that pays ${compounded(terms.rate)}, and leave it alone. What is it worth after ${span(terms.years)}?`,
    ...resultAt(example, 'balance', terms),
    hint: 'Every half-year multiplies the balance by the same number. What is it, and how many half-years are there?',
    steps: [3, 4, 'balance'],
    lines: balanceLines(terms),
    ...balanceMarks(terms, 'balance'),
  };
}

function gap(random: Random): Draft {
  const terms = drawTerms(random);
  const { principal, rate, years } = terms;
  const worked = work(example, terms);
  const simpleEnd = valueOf(worked, 'simple-balance');
  const { slips, roundings } = growthMarks(terms, 'balance', (balance) => balance.minus(simpleEnd));
  return {
    text: `Two friends each invest ${dollars(principal)} at ${percent(rate)} a year for ${span(years)}. One earns simple interest. The other’s interest is compounded semiannually. How much more does the second friend end up with?`,
    ...resultIn(worked, 'interest-on-interest'),
    hint: 'Find each friend’s final balance, then compare the two.',
    steps: ['simple-balance', 'balance', 'gap'],
    lines: [
      line('The first friend’s balance', 'money', `S = ${principal} * (1 + ${rate} * ${years})`),
      wholeFactorLine('The second friend’s growth factor', terms),
      line('The second friend’s balance', 'money', `A = ${principal} * F`),
      line('The gap', 'money', 'G = A - S', { 'all-interest': `A - ${principal}`, 'balance-for-gap': 'A' }),
    ],
    roundings,
    slips: [
      ...slips,
      {
        id: 'all-interest',
        name: 'All of the interest',
        advice: 'That is all the interest the second friend earns. The first friend earns some too.',
        value: valueOf(worked, 'balance').minus(principal),
      },
      {
        id: 'balance-for-gap',
        name: 'Balance given for the gap',
        advice: 'That is the second friend’s whole balance. Take the first friend’s away from it.',
        value: valueOf(worked, 'balance'),
      },
    ],
  };
}

export default {
  id: 'simple-and-compound',
  summary: 'Work out simple and compound balances, and the gap between them.',
  kinds: [
    { id: 'simple', name: 'Simple interest', draft: simple },
    { id: 'first-year', name: 'The first year', draft: firstYear },
    findTheError(firstYear),
    { id: 'compound', name: 'A compound balance', draft: compound },
    estimate(
      (random) => compound(random, { ...drawTerms(random), years: random.amount(15, 40, 1) }),
      RULE_OF_72,
    ),
    { id: 'gap', name: 'The gap between the two', draft: gap },
    comparison,
  ],
} satisfies Topic;
