import type { Decimal } from '../../../engine/basics/decimal';
import { annualYield, growthFactor } from '../../../engine/growth/growth';
import { priceFactor } from '../../../engine/growth/inflation';
import example from '../inflation/definition';
import { growthMarks, withSlips } from '../../../kit/slips/growth-marks';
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
  type Topic,
  valueOf,
  work,
} from '../../../kit/questions';
import type { Slip } from '../../../kit/slips/slip';
import { byHand } from '../../../kit/slips/roundings';
import { FACTOR_LINE, periodLines, wholeFactorLine } from '../../../kit/questions/lines/growth-lines';
import { frequencySlips, timeSlips } from '../../../kit/slips/near-slips';
import comparison from './comparison';

const drawTerms = (random: Random): Record<'principal' | 'rate' | 'inflation' | 'years', Decimal> => ({
  principal: random.amount(5000, 50000, 1000),
  rate: random.rate(4, 7.5, 0.05),
  inflation: random.rate(1.8, 3.6, 0.1),
  years: random.amount(10, 40, 5),
});

const inflationLeftOut = (value: Decimal, step?: string): Slip => ({
  id: 'no-inflation',
  name: 'Inflation left out',
  advice:
    'That is the number on the statement. Prices will have risen too, so it buys less than it seems to.',
  value,
  step,
});

function quickMethod(random: Random): Draft {
  const terms = drawTerms(random);
  const { principal, rate, inflation, years } = terms;
  const worked = work(example, terms);
  const { slips, roundings } = growthMarks({ principal, rate: rate.minus(inflation), years }, 'estimate');
  return {
    text: `You invest ${dollars(principal)} at ${compounded(rate)}, and inflation is ${percent(inflation)} a year. Subtract inflation from the rate, and compound what is left semiannually. What does this quick method say the money is worth in today’s dollars after ${span(years)}?`,
    ...resultIn(worked, 'approximate-balance'),
    hint: 'The difference between the two rates is still a yearly rate, so it is halved like any other.',
    steps: ['estimate'],
    lines: [
      line('The rate less inflation', 'factor', `R = ${rate} - ${inflation}`, { 'no-inflation': `${rate}` }),
      ...periodLines('R', years),
      FACTOR_LINE,
      line('Value in today’s dollars', 'money', `A = ${principal} * F`),
    ],
    roundings,
    slips: [
      ...slips,
      inflationLeftOut(valueOf(worked, 'balance')),
      {
        id: 'exact-method',
        name: 'The exact method used',
        advice: 'That is the better figure, but the question asks what the quick method gives.',
        value: valueOf(worked, 'real-balance'),
      },
    ],
  };
}

function realRate(random: Random): Draft {
  const { rate, inflation } = drawTerms(random);
  const worked = work(example, { rate, inflation });
  const apy = valueOf(worked, 'apy');
  return {
    text: `An account pays ${compounded(rate)}, while prices rise ${percent(inflation)} a year. What is the exact real rate, the yearly growth in what the money can buy?`,
    ...resultIn(worked, 'real-rate'),
    places: 3,
    hint: 'Follow one dollar for a year, and follow the price of a dollar’s worth of goods. Then compare them by dividing.',
    steps: ['real-rate'],
    lines: [
      line('What $1 grows to in a year', 'factor', `F = (1 + ${rate} / 2)^2`, {
        'nominal-for-apy': `1 + ${rate}`,
      }),
      line('What that buys, at today’s prices', 'factor', `G = F / (1 + ${inflation})`, {
        'subtracted-from-apy': `F - ${inflation}`,
        'no-inflation': 'F',
      }),
      line('Real rate', 'percent', 'R = G - 1'),
    ],
    retold: {
      'real-rate': `In a year the account earns its APY, ${percent(apy)}, so divide that growth by the growth in prices.`,
    },
    slips: [
      {
        id: 'subtracted',
        name: 'Inflation subtracted from the rate',
        advice:
          'That is the quick estimate. The exact rate divides one year’s growth by one year’s rise in prices.',
        value: rate.minus(inflation),
      },
      {
        id: 'subtracted-from-apy',
        name: 'Inflation subtracted from the APY',
        advice:
          'The APY is the right start, but the interest loses value too. Divide instead of subtracting.',
        value: apy.minus(inflation),
      },
      {
        id: 'nominal-for-apy',
        name: 'Nominal rate used for the APY',
        advice: `With two compoundings, a year adds a little more than ${percent(rate)}. Find the APY first.`,
        value: rate.minus(inflation).div(inflation.plus(1)),
      },
      inflationLeftOut(apy),
      ...frequencySlips(2, (other) => annualYield(rate, other).minus(inflation).div(inflation.plus(1))),
    ],
  };
}

function realBalance(random: Random): Draft {
  const terms = drawTerms(random);
  const { principal, rate, inflation, years } = terms;
  const worked = work(example, terms);
  const [balance, prices] = [valueOf(worked, 'balance'), priceFactor(inflation, years)];
  const { slips, roundings } = withSlips(
    growthMarks(terms, 'balance', (grown) => grown.div(prices)),
    inflationLeftOut(balance, 'real-balance'),
    {
      id: 'subtracted',
      name: 'The quick estimate',
      advice:
        'That subtracts inflation from the rate, which is only close. Grow the balance and the prices separately, then divide.',
      value: valueOf(worked, 'approximate-balance'),
    },
    {
      id: 'prices-semiannual',
      name: 'Inflation compounded semiannually',
      advice: 'Inflation is measured from one year to the next, so it compounds once a year.',
      value: balance.div(growthFactor(inflation, 2, years)),
      step: 'prices',
    },
    {
      id: 'shrunk',
      name: 'Multiplied by 1 − inflation',
      advice: `Prices rising ${percent(inflation)} is not quite the same as money shrinking ${percent(inflation)}. Divide by the growth in prices.`,
      value: balance.times(priceFactor(inflation.neg(), years)),
    },
    ...timeSlips(
      years,
      1,
      (misread) => principal.times(growthFactor(rate, 2, misread)).div(priceFactor(inflation, misread)),
      'balance',
    ),
  );
  return {
    text: `You will retire in ${span(years)}, and today you put ${dollars(principal)} into a fund that earns ${compounded(rate)}. If prices rise ${percent(inflation)} each year, what will the fund be worth then in today’s dollars, by the exact method?`,
    ...resultIn(worked, 'real-balance'),
    hint: 'Two things grow: the balance, twice a year, and prices, once a year. Work out each on its own.',
    steps: ['balance', 'prices', 'real-balance'],
    lines: [
      wholeFactorLine('Growth factor', terms),
      line('Balance', 'money', `B = ${principal} * F`),
      line('Growth in prices', 'factor', `C = (1 + ${inflation})^${years}`, {
        'prices-semiannual': `(1 + ${inflation} / 2)^${years.times(2)}`,
      }),
      line('Value in today’s dollars', 'money', 'A = B / C', { 'no-inflation': 'B' }),
    ],
    roundings: [
      ...roundings,
      byHand([growthFactor(rate, 2, years), prices], (growth, cost) => principal.times(growth).div(cost)),
      byHand([prices], (cost) => balance.div(cost)),
    ],
    slips,
  };
}

export default {
  id: 'inflation',
  summary: 'Estimate a real return, find the exact real rate, and convert to today’s dollars.',
  kinds: [
    { id: 'estimate', name: 'The quick method', draft: quickMethod },
    comparison,
    { id: 'real-rate', name: 'The exact real rate', draft: realRate },
    { id: 'real-balance', name: 'Today’s dollars', draft: realBalance },
    findTheError(realBalance),
    {
      ...estimate(realBalance, {
        how: 'Take inflation from the rate. Divide 72 by the percent that is left to get the years in which buying power doubles, and count the doublings.',
        slips: ['no-inflation', 'periods-not-doubled', 'rate-not-halved'],
        apart: 1.4,
      }),
      // The quick method has had the usual id since the first edition.
      id: 'rough-value',
    },
  ],
} satisfies Topic;
