import { Decimal } from '../../../engine/basics/decimal';
import type { Span } from '../../../engine/dates/span';
import example from '../bank-cd/definition';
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
  type Topic,
  valueOf,
  whichIsLarger,
  work,
} from '../../../kit/questions';
import { daysInterestSlips, penaltySlips } from '../bank-cd/cd-offer-slips';

const inDays = (days: number): Span => ({ months: 0, days });
const inMonths = (months: number): Span => ({ months, days: 0 });

function drawOffer(random: Random): { principal: Decimal; rate: Decimal } {
  return { principal: random.amount(8000, 40000, 500), rate: random.rate(3, 5.5, 0.05) };
}

function interest(random: Random): Draft {
  const { principal, rate } = drawOffer(random);
  const days = random.pick([90, 100, 120, 150, 180, 210, 270]);
  return {
    text: `A bank offers ${percent(rate)} APY on a CD of ${days} days. How much interest does ${dollars(principal)} earn by maturity?`,
    ...resultAt(example, 'interest', { principal, rate, term: inDays(days), held: inDays(days) }),
    hint: 'An APY is the growth in 365 days. What share of a year is this, and where does that share go?',
    steps: ['by-apy', 'interest'],
    lines: [
      line('Years in the term', 'factor', `t = ${days} / 365`),
      line('Growth factor', 'factor', `F = (1 + ${rate})^t`),
      line('Interest', 'money', `I = ${principal} * (F - 1)`),
    ],
    slips: daysInterestSlips(principal, rate, days),
  };
}

function penalty(random: Random): Draft {
  const { principal, rate } = drawOffer(random);
  const days = random.pick([60, 90, 120, 150, 270]);
  const worked = work(example, { principal, rate, quoted: 'rate', forfeit: inDays(days) });
  return {
    text: `A CD of ${dollars(principal)} pays ${compounded(rate)}. Leaving early forfeits ${days} days of simple interest on the deposit, on a year of 365 days. What is the penalty?`,
    ...resultIn(worked, 'penalty'),
    hint: 'Simple interest is the deposit times the yearly rate times the years.',
    steps: ['penalty'],
    lines: [
      line('Years forfeited', 'factor', `t = ${days} / 365`),
      line('Penalty', 'money', `penalty = ${principal} * ${rate} * t`),
    ],
    slips: penaltySlips(principal, rate, new Decimal(days).div(365)),
  };
}

function cashOut(random: Random): Draft {
  const { principal, rate } = drawOffer(random);
  const [held, forfeit] = [random.pick([12, 18, 24, 30]), random.pick([3, 6, 9])];
  const spans = { term: inMonths(60), held: inMonths(held), forfeit: inMonths(forfeit) };
  const worked = work(example, { principal, rate, quoted: 'rate', ...spans });
  const [value, charge] = [valueOf(worked, 'held-value'), valueOf(worked, 'penalty')];
  return {
    text: `You put ${dollars(principal)} in a five-year CD at ${compounded(rate)}, and leave after ${held} months. The penalty is ${forfeit} months of simple interest on the deposit. How much do you get?`,
    ...resultIn(worked, 'cash-out'),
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
    slips: [
      ...penaltySlips(principal, rate, new Decimal(forfeit).div(12), (wrong) => value.minus(wrong)),
      {
        id: 'no-penalty',
        name: 'Penalty left out',
        advice: 'That is what the CD holds. The penalty has still to come off.',
        value,
      },
      {
        id: 'from-deposit',
        name: 'Interest earned left out',
        advice: 'That takes the penalty from the bare deposit. The interest earned so far is yours too.',
        value: principal.minus(charge),
      },
      {
        id: 'rate-not-halved',
        name: 'Rate not halved',
        advice: 'That pays the whole yearly rate every six months. Halve it first.',
        value: principal.times(rate.plus(1).pow(held / 6)).minus(charge),
      },
    ],
  };
}

const apyOrRate = whichIsLarger((random) => {
  const { principal, rate } = drawOffer(random);
  const apy = rate.plus(random.pick([0.0001, 0.0002, 0.001, 0.0015]));
  const year = { principal, term: inMonths(12) };
  return {
    text: `You have ${dollars(principal)} for a one-year CD. Alder Bank offers ${percent(apy)} APY. Birch Bank offers an interest rate of ${compounded(rate)}. Which pays more?`,
    hint: 'Turn the interest rate into an APY, and then compare like with like.',
    sides: [
      {
        name: 'Alder Bank',
        ...resultAt(example, 'balance', { ...year, rate: apy }),
        sum: `${principal} * (1 + ${apy})`,
      },
      {
        name: 'Birch Bank',
        ...resultAt(example, 'balance', { ...year, rate, quoted: 'rate' }),
        sum: `${principal} * (1 + ${rate}/2)^2`,
      },
    ],
    because: ['compounding cannot close the gap', 'its APY works out higher'],
    wrong: [
      {
        id: 'printed-rates',
        name: 'Unlike rates compared',
        picks: 0,
        because: 'the larger printed rate always pays more',
        reply: 'One figure has its compounding in it and the other does not. Compare APY with APY.',
      },
      {
        id: 'apy-as-simple',
        name: 'APY taken for simple interest',
        picks: 1,
        because: 'only its interest is compounded, and an APY is simple interest',
        reply: 'An APY is a rate with the compounding already counted. Work out the other APY to compare.',
      },
    ],
  };
});

export default {
  id: 'reading-a-cd-offer',
  summary: 'Turn a bank’s APY, term and penalty into dollars.',
  kinds: [
    { id: 'interest', name: 'Interest from an APY', draft: interest },
    { id: 'penalty', name: 'The penalty', draft: penalty },
    estimate(interest, {
      how: 'Find a full year’s interest, and take the share of a year that the days make.',
      slips: ['full-year', 'balance-for-interest'],
    }),
    { id: 'cash-out', name: 'Leaving early', draft: cashOut },
    findTheError(cashOut),
    apyOrRate,
  ],
} satisfies Topic;
