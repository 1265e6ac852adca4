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
  type Topic,
} from '../../../kit/questions';
import example from '../bank-cd/definition';
import slips from '../bank-cd/slips';
import comparison from './comparison';
import { drawOffer, inDays, inMonths } from './offers';
import { currency } from '../../../numbers/currency';

const ask = asking(example, slips);

function interest(random: Random): Draft {
  const { principal, rate } = drawOffer(random);
  const days = random.pick([90, 100, 120, 150, 180, 210, 270]);
  return {
    text: `A bank offers ${percent(rate)} APY on a CD of ${days} days. How much interest does ${dollars(principal)} earn by maturity?`,
    ...ask('interest', { principal, rate, term: inDays(days), held: inDays(days) }),
    hint: 'An APY is the growth in 365 days. What share of a year is this, and where does that share go?',
    steps: ['by-apy', 'interest'],
    lines: [
      line('Years in the term', 'factor', `t = ${days} / 365`),
      line('Growth factor', 'factor', `F = (1 + ${rate})^t`),
      line('Interest', 'money', `I = ${principal} * (F - 1)`),
    ],
  };
}

function penalty(random: Random): Draft {
  const { principal, rate } = drawOffer(random);
  const days = random.pick([60, 90, 120, 150, 270]);
  return {
    text: `A CD of ${dollars(principal)} pays ${compounded(rate)}. Leaving early forfeits ${days} days of simple interest on the deposit, on a year of 365 days. What is the penalty?`,
    ...ask('penalty', { principal, rate, quoted: 'rate', forfeit: inDays(days) }),
    hint: 'Simple interest is the deposit times the yearly rate times the years.',
    steps: ['penalty'],
    lines: [
      line('Years forfeited', 'factor', `t = ${days} / 365`),
      line('Penalty', 'money', `penalty = ${principal} * ${rate} * t`),
    ],
  };
}

function cashOut(random: Random): Draft {
  const { principal, rate } = drawOffer(random);
  const [held, forfeit] = [random.pick([12, 18, 24, 30]), random.pick([3, 6, 9])];
  const spans = { term: inMonths(60), held: inMonths(held), forfeit: inMonths(forfeit) };
  return {
    text: `You put ${dollars(principal)} in a five-year CD at ${compounded(rate)}, and leave after ${held} months. The penalty is ${forfeit} months of simple interest on the deposit. How much do you get?`,
    ...ask('cash-out', { principal, rate, quoted: 'rate', ...spans }),
    hint: 'Find what the CD holds on that day. Then work out the penalty by itself, and take it off.',
    steps: ['early-by-periods', 'penalty', 'cash-out'],
    lines: [
      line('Growth factor', 'factor', `F = (1 + ${rate} / 2)^${held / 6}`, {
        'rate-not-halved': `(1 + ${rate})^${held / 6}`,
      }),
      line('Value on leaving', 'money', `A = ${principal} * F`),
      line('Penalty', 'money', `penalty = ${principal} * ${rate} * ${forfeit} / 12`, {
        'year-forfeited': `${principal} * ${rate}`,
        'rate-halved': `${principal} * ${rate} / 2 * ${forfeit} / 12`,
      }),
      line('What you get', 'money', 'cash = A - penalty', { 'from-deposit': `${principal} - penalty` }),
    ],
  };
}

export default {
  id: 'reading-a-cd-offer',
  get summary(): string {
    return `Turn a bank’s APY, term and penalty into ${currency.units}.`;
  },
  kinds: [
    { id: 'interest', name: 'Interest from an APY', draft: interest },
    { id: 'penalty', name: 'The penalty', draft: penalty },
    estimate(interest, {
      how: 'Find a full year’s interest, and take the share of a year that the days make.',
      slips: ['full-year', 'balance-for-interest'],
    }),
    { id: 'cash-out', name: 'Leaving early', draft: cashOut },
    findTheError(cashOut),
    comparison,
  ],
} satisfies Topic;
