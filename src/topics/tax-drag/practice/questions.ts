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
} from '../../../kit/questions';
import { drawBracket } from '../../../kit/questions/brackets';
import { FACTOR_LINE, factorLines, periodLines } from '../../../kit/questions/lines/growth-lines';
import accounts from '../accounts/definition';
import accountSlips from '../accounts/slips';
import example from '../tax-drag/definition';
import slips from '../tax-drag/slips';
import comparison, { drawAccounts } from './comparison';
import { amountText } from '../../../kit/example/wording';
import { currency } from '../../../numbers/currency';

const ask = asking(example, slips);
const askOfAccounts = asking(accounts, accountSlips);

const drawTerms = (random: Random): ValuesOf<typeof example> => ({
  principal: random.amount(5000, 40000, 1000),
  rate: random.rate(3, 7, 0.25),
  tax: drawBracket(random),
  years: random.amount(5, 20, 1),
});

function postTaxRate(random: Random): Draft {
  const [rate, tax] = [random.rate(2.5, 7.5, 0.05), drawBracket(random)];
  return {
    text: `An account pays ${percent(rate)}, and you pay ${percent(tax)} tax on the interest. What is your post-tax rate?`,
    ...ask('post-tax-rate', { rate, tax }, { without: ['halved'] }),
    places: 3,
    hint: 'Tax takes a share of the interest. What share is left for you?',
    steps: ['post-tax-rate'],
    lines: [
      line('The share you keep', 'factor', `k = 1 - ${tax}`, { 'tax-share': `${tax}` }),
      line('Post-tax rate', 'percent', `R = ${rate} * k`, { divided: `${rate} / k` }),
    ],
  };
}

function shortcut(random: Random): Draft {
  const terms = drawTerms(random);
  const { principal, rate, tax, years } = terms;
  return {
    text: `You invest ${dollars(principal)} at ${compounded(rate)}, and your tax rate is ${percent(tax)}. Using the post-tax rate in the usual formula, what is the balance after ${span(years)}?`,
    ...ask('balance', terms),
    hint: 'Shrink the rate by the tax first. After that it is an ordinary compound interest question.',
    steps: ['post-tax-rate', 'shortcut'],
    lines: [
      line('Post-tax rate', 'factor', `R = ${rate} * (1 - ${tax})`, { 'no-tax': `${rate}` }),
      ...periodLines('R', years),
      FACTOR_LINE,
      line('Balance', 'money', `A = ${principal} * F`, { 'interest-for-balance': `${principal} * (F - 1)` }),
    ],
  };
}

function yearly(random: Random): Draft {
  const terms = drawTerms(random);
  const { principal, rate, tax, years } = terms;
  return {
    text: `An account of ${dollars(principal)} earns ${compounded(rate)}. At the end of each year you withdraw just enough to pay ${percent(tax)} tax on that year’s interest. What is left after ${span(years)}?`,
    ...ask('yearly-balance', terms),
    hint: 'Work in whole years. A year’s interest is the APY, and only part of it stays in the account.',
    steps: ['yearly-factor', 'yearly-balance'],
    lines: [
      line(`A year’s interest on ${amountText(1)}`, 'factor', `Y = (1 + ${rate} / 2)^2 - 1`, {
        'compounded-yearly': `${rate}`,
      }),
      line('What tax leaves of that', 'factor', `k = Y * (1 - ${tax})`, { 'no-tax': 'Y' }),
      line('Growth factor', 'factor', `F = (1 + k)^${years}`),
      line('Balance', 'money', `A = ${principal} * F`, { 'interest-for-balance': `${principal} * (F - 1)` }),
    ],
    retold: { 'yearly-balance': `Multiply by the deposit, and round to the ${currency.cent}.` },
  };
}

function sheltered(random: Random): Draft {
  const terms = drawAccounts(random);
  const { income, rate, years, tax, 'tax-later': later } = terms;
  return {
    text: `You put ${dollars(income)} of pay, before tax, into a traditional 401(k) that earns ${compounded(rate)}. Your tax rate is ${percent(tax)} now, and will be ${percent(later)} when you withdraw it all in ${span(years)}. How much will you keep after tax?`,
    ...askOfAccounts('deferred-balance', terms),
    hint: 'A tax-deferred account is taxed just once. Decide when, and on how much of the money.',
    steps: ['factor', 'deferred'],
    lines: [
      ...factorLines({ rate, years }),
      line('Balance before tax', 'money', `B = ${income} * F`),
      line('What you keep', 'money', `A = B * (1 - ${later})`, {
        'no-tax': 'B',
        'taxed-now': `B * (1 - ${tax})`,
        'gain-taxed': `B - (B - ${income}) * ${later}`,
      }),
    ],
  };
}

export default {
  id: 'tax-drag',
  summary: 'Find a post-tax rate, and what is left when tax is taken early or late.',
  kinds: [
    { id: 'post-tax-rate', name: 'The post-tax rate', draft: postTaxRate },
    { id: 'shortcut', name: 'The post-tax shortcut', draft: shortcut },
    findTheError(shortcut),
    { id: 'yearly', name: 'Tax paid each year', draft: yearly },
    { id: 'sheltered', name: 'A tax-deferred account', draft: sheltered },
    comparison,
    estimate(sheltered, {
      how: 'Divide 72 by the yearly percent to get the years that one doubling takes, and count the doublings. Then take off the tax due at the end.',
      slips: ['no-tax', 'simple-interest', 'rate-not-halved'],
    }),
  ],
} satisfies Topic;
