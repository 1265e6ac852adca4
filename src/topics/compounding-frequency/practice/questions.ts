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
  textOf,
  type Topic,
} from '../../../kit/questions';
import { balanceLines, interestLines, wholeFactorLine } from '../../../kit/questions/lines/growth-lines';
import example from '../frequency/definition';
import { FREQUENCIES, stepOf } from '../frequency/rows';
import slips from '../frequency/slips';
import comparison from './comparison';

const ask = asking(example, slips);

/** Rates that divide by 12 exactly, so that no one is tripped by a repeating decimal. */
const drawTerms = (random: Random): Growth => ({
  principal: random.amount(5000, 40000, 1000),
  rate: random.rate(3, 8.4, 0.3),
  years: random.amount(4, 20, 1),
});

function balance(random: Random): Draft {
  const row = random.pick(['quarterly', 'monthly'] as const);
  const frequency = FREQUENCIES[row];
  const terms = { ...drawTerms(random), frequency };
  return {
    text: `What does ${dollars(terms.principal)} grow to in ${span(terms.years)} at ${compounded(terms.rate, frequency)}?`,
    ...ask(row, terms),
    hint: 'How many times a year is interest added? That number divides the rate and multiplies the years.',
    steps: [stepOf(row)],
    lines: balanceLines(terms),
  };
}

function interest(random: Random): Draft {
  const terms = { ...drawTerms(random), frequency: 12 };
  const asked = ask('monthly-interest', terms);
  const { worked } = asked;
  return {
    text: `A credit union pays ${percent(terms.rate)} a year and adds the interest at the end of every month. You leave ${dollars(terms.principal)} there for ${span(terms.years)}. How much interest do you earn?`,
    ...asked,
    hint: 'Find the balance with twelve periods a year, then set aside what you put in.',
    steps: [stepOf('monthly')],
    lines: interestLines(terms),
    finish: {
      title: 'Take away the deposit',
      text: `${textOf(worked, 'monthly')} − ${dollars(terms.principal)} = ${textOf(worked, 'monthly-interest')}`,
    },
  };
}

function gain(random: Random): Draft {
  const terms = drawTerms(random);
  const { principal, rate, years } = terms;
  const asked = ask('semiannual-gain', terms);
  const { worked } = asked;
  return {
    text: `Two banks both quote ${percent(terms.rate)}. One compounds annually and the other semiannually. On a deposit of ${dollars(terms.principal)} left for ${span(terms.years)}, how much more does the second bank pay?`,
    ...asked,
    hint: 'Work out the balance twice, once with n = 1 and once with n = 2.',
    steps: [stepOf('annual'), stepOf('semiannual')],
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
  };
}

function ceiling(random: Random): Draft {
  const terms = drawTerms(random);
  const { principal, rate, years } = terms;
  const asked = ask('continuous', terms, { without: ['years-outside', 'multiplied-not-raised'] });
  return {
    text: `A bank offers ${percent(rate)} and boasts that it compounds “as often as you like.” What is the most that ${dollars(principal)} could grow to in ${span(years)}?`,
    ...asked,
    // A published kind accepts the answers that it always has.
    roundings: asked.roundings.filter(({ optional }) => !optional),
    hint: 'No frequency can beat continuous compounding, which has a formula of its own.',
    steps: ['continuous'],
    lines: [
      line('The exponent', 'factor', `X = ${rate} * ${years}`, { 'years-left-out': `${rate}` }),
      line('Growth factor', 'factor', 'F = e^X'),
      line('Balance', 'money', `A = ${principal} * F`, { 'interest-for-balance': `${principal} * (F - 1)` }),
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
