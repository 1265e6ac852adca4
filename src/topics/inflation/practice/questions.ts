import { amountText } from '../../../kit/example/wording';
import type { ValuesOf } from '../../../kit/example/definition';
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
  textOf,
} from '../../../kit/questions';
import { FACTOR_LINE, periodLines, wholeFactorLine } from '../../../kit/questions/lines/growth-lines';
import example from '../inflation/definition';
import slips from '../inflation/slips';
import comparison from './comparison';
import { currency } from '../../../numbers/currency';

const ask = asking(example, slips);

const drawTerms = (random: Random): ValuesOf<typeof example> => ({
  principal: random.amount(5000, 50000, 1000),
  rate: random.rate(4, 7.5, 0.05),
  inflation: random.rate(1.8, 3.6, 0.1),
  years: random.amount(10, 40, 5),
});

function quickMethod(random: Random): Draft {
  const terms = drawTerms(random);
  const { principal, rate, inflation, years } = terms;
  return {
    text: `You invest ${dollars(principal)} at ${compounded(rate)}, and inflation is ${percent(inflation)} a year. Subtract inflation from the rate, and compound what is left semiannually. What does this quick method say the money is worth in today’s ${currency.units} after ${span(years)}?`,
    ...ask('approximate-balance', terms),
    hint: 'The difference between the two rates is still a yearly rate, so it is halved like any other.',
    steps: ['estimate'],
    lines: [
      line('The rate less inflation', 'factor', `R = ${rate} - ${inflation}`, { 'no-inflation': `${rate}` }),
      ...periodLines('R', years),
      FACTOR_LINE,
      line(`Value in today’s ${currency.units}`, 'money', `A = ${principal} * F`),
    ],
  };
}

function realRate(random: Random): Draft {
  const { rate, inflation } = drawTerms(random);
  const asked = ask('real-rate', { rate, inflation });
  return {
    text: `An account pays ${compounded(rate)}, while prices rise ${percent(inflation)} a year. What is the exact real rate, the yearly growth in what the money can buy?`,
    ...asked,
    places: 3,
    hint: `Follow one ${currency.unit} for a year, and follow the price of a ${currency.unit}’s worth of goods. Then compare them by dividing.`,
    steps: ['real-rate'],
    lines: [
      line(`What ${amountText(1)} grows to in a year`, 'factor', `F = (1 + ${rate} / 2)^2`, {
        'nominal-for-apy': `1 + ${rate}`,
      }),
      line('What that buys, at today’s prices', 'factor', `G = F / (1 + ${inflation})`, {
        'subtracted-from-apy': `F - ${inflation}`,
        'no-inflation': 'F',
      }),
      line('Real rate', 'percent', 'R = G - 1'),
    ],
    retold: {
      'real-rate': `In a year the account earns its APY, ${textOf(asked.worked, 'apy')}, so divide that growth by the growth in prices.`,
    },
  };
}

function realBalance(random: Random): Draft {
  const terms = drawTerms(random);
  const { principal, rate, inflation, years } = terms;
  return {
    text: `You will retire in ${span(years)}, and today you put ${dollars(principal)} into a fund that earns ${compounded(rate)}. If prices rise ${percent(inflation)} each year, what will the fund be worth then in today’s ${currency.units}, by the exact method?`,
    ...ask('real-balance', terms),
    hint: 'Two things grow: the balance, twice a year, and prices, once a year. Work out each on its own.',
    steps: ['balance', 'prices', 'real-balance'],
    lines: [
      wholeFactorLine('Growth factor', terms),
      line('Balance', 'money', `B = ${principal} * F`),
      line('Growth in prices', 'factor', `C = (1 + ${inflation})^${years}`, {
        'prices-semiannual': `(1 + ${inflation} / 2)^${years.times(2)}`,
      }),
      line(`Value in today’s ${currency.units}`, 'money', 'A = B / C', { 'no-inflation': 'B' }),
    ],
  };
}

export default {
  id: 'inflation',
  get summary(): string {
    return `Estimate a real return, find the exact real rate, and convert to today’s ${currency.units}.`;
  },
  kinds: [
    { id: 'estimate', name: 'The quick method', draft: quickMethod },
    comparison,
    { id: 'real-rate', name: 'The exact real rate', draft: realRate },
    {
      id: 'real-balance',
      get name(): string {
        return `Today’s ${currency.units}`;
      },
      draft: realBalance,
    },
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
