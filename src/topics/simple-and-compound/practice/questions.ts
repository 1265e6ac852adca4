import { ONE } from '../../../engine/basics/decimal';
import type { Growth } from '../../../kit/slips/growth-slips';
import {
  asking,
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
} from '../../../kit/questions';
import { balanceLines, periodRateLine, wholeFactorLine } from '../../../kit/questions/lines/growth-lines';
import { RULE_OF_72 } from '../../../kit/questions/shapes/growth';
import example from '../simple-interest/definition';
import slips from '../simple-interest/slips';
import comparison from './comparison';

const ask = asking(example, slips);

const drawTerms = (random: Random): Growth => ({
  principal: random.amount(500, 9000, 250),
  rate: random.rate(3, 8, 0.5),
  years: random.amount(3, 15, 1),
});

function simple(random: Random): Draft {
  const terms = drawTerms(random);
  const { principal, rate, years } = terms;
  return {
    text: `You deposit ${dollars(principal)} at ${percent(rate)} a year, simple interest. How much do you have in all after ${span(years)}?`,
    ...ask('simple-balance', terms),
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
  };
}

function firstYear(random: Random): Draft {
  const terms = { principal: random.amount(2000, 20000, 400), rate: random.rate(4, 9, 0.5), years: ONE };
  const { principal, rate } = terms;
  return {
    text: `An account pays ${percent(rate)} a year, and adds the interest to the balance every six months. You put in ${dollars(principal)}. What is the balance after one year?`,
    ...ask('balance', terms),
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
  };
}

function compound(random: Random, terms = drawTerms(random)): Draft {
  const source = random.pick(['A summer job leaves you with', 'You inherit', 'You sell an old car for']);
  return {
    text: `${source} ${dollars(terms.principal)}. You put it all in an account that pays ${compounded(terms.rate)}, and leave it alone. What is it worth after ${span(terms.years)}?`,
    ...ask('balance', terms),
    hint: 'Every half-year multiplies the balance by the same number. What is it, and how many half-years are there?',
    steps: [3, 4, 'balance'],
    lines: balanceLines(terms),
  };
}

function gap(random: Random): Draft {
  const terms = drawTerms(random);
  const { principal, rate, years } = terms;
  return {
    text: `Two friends each invest ${dollars(principal)} at ${percent(rate)} a year for ${span(years)}. One earns simple interest. The other’s interest is compounded semiannually. How much more does the second friend end up with?`,
    ...ask('interest-on-interest', terms),
    hint: 'Find each friend’s final balance, then compare the two.',
    steps: ['simple-balance', 'balance', 'gap'],
    lines: [
      line('The first friend’s balance', 'money', `S = ${principal} * (1 + ${rate} * ${years})`),
      wholeFactorLine('The second friend’s growth factor', terms),
      line('The second friend’s balance', 'money', `A = ${principal} * F`),
      line('The gap', 'money', 'G = A - S', { 'all-interest': `A - ${principal}`, 'balance-for-gap': 'A' }),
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
