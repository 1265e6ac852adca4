import { amountText } from '../../../kit/example/wording';
import type { Decimal } from '../../../engine/basics/decimal';
import { periodName } from '../../../kit/inputs/frequency';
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
  valueOf,
} from '../../../kit/questions';
import { apyLines } from '../../../kit/questions/lines/growth-lines';
import apyExample from '../apy/definition';
import apySlips from '../apy/slips';
import nominalExample from '../nominal-rate/definition';
import nominalSlips from '../nominal-rate/slips';
import offersExample from '../offers/definition';
import offersSlips from '../offers/slips';
import comparison from './comparison';
import { currency } from '../../../numbers/currency';

const askApy = asking(apyExample, apySlips);
const askNominal = asking(nominalExample, nominalSlips);
const askOffers = asking(offersExample, offersSlips);

function apyDraft(text: string, rate: Decimal, frequency: number): Draft {
  const hint = `Follow one ${currency.unit} for one year. The APY is what it gains.`;
  return { text, ...askApy('apy', { rate, frequency }), places: 3, hint, lines: apyLines(rate, frequency) };
}

function apy(random: Random): Draft {
  const [rate, frequency] = [random.rate(2, 9.9, 0.05), random.pick([2, 2, 4])];
  return apyDraft(`What is the APY of ${compounded(rate, frequency)}?`, rate, frequency);
}

function card(random: Random): Draft {
  const rate = random.rate(12, 29.4, 0.12);
  const debt = random.pick(['A store card', 'A credit card', 'A furniture store’s payment plan']);
  const text = `${debt} quotes an APR of ${percent(rate)} and adds interest to the balance every month. With no payments and no fees, by what percent does a balance grow in one year?`;
  return apyDraft(text, rate, 12);
}

function nominal(random: Random): Draft {
  const [yearly, frequency] = [random.rate(3, 7.5, 0.01), random.pick([2, 2, 4])];
  const period = periodName(frequency);
  return {
    text: `A savings account advertises an APY of ${percent(yearly)}, and adds interest every ${period}. What nominal yearly rate does it pay?`,
    ...askNominal('rate', { apy: yearly, frequency }),
    places: 3,
    hint: `Work backward from what one ${currency.unit} becomes in a year to what it becomes in one ${period}.`,
    lines: [
      line(
        `What ${amountText(1)} grows to in one ${period}`,
        'factor',
        `G = (1 + ${yearly})^(1/${frequency})`,
        {
          'apy-as-nominal': `1 + ${yearly} / ${frequency}`,
        },
      ),
      line(`Rate for one ${period}`, 'factor', 'i = G - 1'),
      line('Nominal rate', 'percent', `r = i * ${frequency}`, { 'one-period': 'i' }),
    ],
  };
}

function offers(random: Random): Draft {
  const [principal, years] = [random.amount(10000, 50000, 2500), random.amount(3, 7, 1)];
  const rateB = random.rate(3, 5.4, 0.12);
  const rateA = rateB.plus(random.rate(0.01, 0.12, 0.01));
  const terms = { principal, years, 'rate-a': rateA, 'frequency-a': 2, 'rate-b': rateB, 'frequency-b': 12 };
  const asked = askOffers('gap', terms);
  const isAhead = valueOf(asked.worked, 'apy-a').gt(valueOf(asked.worked, 'apy-b'));
  return {
    text: `You have ${dollars(principal)} to put away for ${span(years)}. Offer A is ${compounded(rateA)}. Offer B is ${compounded(rateB, 12)}. By how many ${currency.units} does the better offer win?`,
    ...asked,
    hint: 'The stated rates cannot be compared as they stand. Find what each offer ends with.',
    steps: ['balance-a', 'balance-b', 'gap'],
    lines: [
      line('Offer A’s growth factor', 'factor', `F = (1 + ${rateA} / 2)^${years.times(2)}`),
      line('Offer A’s balance', 'money', `A = ${principal} * F`),
      line('Offer B’s growth factor', 'factor', `G = (1 + ${rateB} / 12)^${years.times(12)}`, {
        'same-frequency': `(1 + ${rateB} / 2)^${years.times(2)}`,
      }),
      line('Offer B’s balance', 'money', `B = ${principal} * G`),
      line('The gap', 'money', isAhead ? 'D = A - B' : 'D = B - A', {
        'balance-for-gap': isAhead ? 'A' : 'B',
      }),
    ],
  };
}

export default {
  id: 'apr-and-apy',
  summary: 'Turn a nominal rate into an APY and back, and compare two offers.',
  kinds: [
    { id: 'apy', name: 'Nominal rate to APY', draft: apy },
    comparison,
    { id: 'nominal', name: 'APY to nominal rate', draft: nominal },
    findTheError(apy),
    { id: 'card', name: 'A card’s APR', draft: card },
    estimate(card, {
      how: 'A year’s growth is a little above the APR. With monthly compounding, add about half of the APR squared: for 0.10, that is 0.005.',
      slips: ['nominal-for-apy', 'one-period', 'rate-not-halved'],
      apart: 1.08,
    }),
    { id: 'offers', name: 'The gap between two offers', draft: offers },
  ],
} satisfies Topic;
