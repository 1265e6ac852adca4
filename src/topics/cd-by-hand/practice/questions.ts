import { Decimal, ONE } from '../../../engine/basics/decimal';
import { growthAt } from '../../../engine/growth/per-period';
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
import {
  balanceLines,
  FACTOR_LINE,
  factorLines,
  periodRateLine,
} from '../../../kit/questions/lines/growth-lines';
import { monthsAsPeriods } from '../../../kit/slips/mistakes';
import example from '../cd/definition';
import slips from '../cd/slips';
import comparison from './comparison';
import { currency } from '../../../numbers/currency';

const ask = asking(example, slips);

const drawTerms = (random: Random): Growth => ({
  principal: random.amount(5000, 60000, 2500),
  rate: random.rate(2.5, 5.5, 0.05),
  years: new Decimal(random.pick([3, 4, 5, 7, 10])),
});

function balance(random: Random): Draft {
  const terms = drawTerms(random);
  return {
    text: `You put ${dollars(terms.principal)} in a ${terms.years}-year CD that pays ${compounded(terms.rate)}. What is it worth at maturity?`,
    ...ask('balance', terms),
    hint: 'Start by turning years into half-years: one rate for a period, and one count of periods.',
    steps: ['periodic-rate', 'periods', 'set-up', 'factor', 'balance'],
    lines: balanceLines(terms, 'Value at maturity'),
  };
}

function factor(random: Random): Draft {
  const terms = drawTerms(random);
  return {
    text: `A CD pays ${compounded(terms.rate)} for ${span(terms.years)}. What is its growth factor, the number that the deposit is multiplied by?`,
    ...ask('factor', { ...terms, principal: ONE }, { without: ['multiplied-not-raised'] }),
    hint: `The growth factor is what one ${currency.unit} turns into, so you do not need to know the deposit.`,
    steps: ['periodic-rate', 'periods', 'factor'],
    lines: factorLines(terms),
  };
}

function shortTerm(random: Random): Draft {
  const terms = { ...drawTerms(random), years: new Decimal(0.5) };
  const { principal, rate } = terms;
  return {
    text: `A sign in a bank’s window reads “6-month CD: ${percent(rate)}.” The small print says that this is a yearly rate, compounded semiannually. How much interest does ${dollars(principal)} earn by maturity?`,
    ...ask('interest', terms),
    hint: 'The rate is for a whole year. How many periods does this CD last?',
    lines: [
      line('Rate for the six months', 'factor', `i = ${rate} / 2`, { 'full-year': `${rate}` }),
      line('Interest', 'money', `I = ${principal} * i`, {
        'halved-twice': `${principal} * i / 2`,
        'balance-for-interest': `${principal} * (1 + i)`,
      }),
    ],
  };
}

function months(random: Random): Draft {
  const term = random.pick([18, 30, 36, 42, 48, 60]);
  const terms = { ...drawTerms(random), years: new Decimal(term).div(12) };
  const goal = random.pick(['a down payment', 'a wedding', 'a new roof']);
  const asked = ask('interest', terms);
  // The months are in the question's words alone, so this slip is not the example's.
  const miscounted = {
    ...monthsAsPeriods(`That uses ${term} as the exponent. A period here is six months long.`),
    value: terms.principal.times(growthAt(terms.rate.div(2), term).minus(1)),
    step: 'periods',
  };
  return {
    text: `You have set aside ${dollars(terms.principal)} for ${goal}, and will not need it for ${term} months. A CD of just that length pays ${compounded(terms.rate)}. How much interest will it earn?`,
    ...asked,
    slips: [...asked.slips, miscounted],
    hint: 'Turn the months into years first. Then find the balance, and from that the interest.',
    lines: [
      periodRateLine(terms.rate),
      line('Number of half-years', 'count', `N = ${term} / 6`, {
        'months-as-periods': `${term}`,
        'periods-not-doubled': `${term} / 12`,
      }),
      FACTOR_LINE,
      line('Value at maturity', 'money', `A = ${terms.principal} * F`),
      line('Interest', 'money', `I = A - ${terms.principal}`, { 'balance-for-interest': 'A' }),
    ],
  };
}

export default {
  id: 'cd-by-hand',
  summary: 'Take a CD through the six steps, whether it lasts six months or ten years.',
  kinds: [
    { id: 'balance', name: 'Value at maturity', draft: balance },
    { id: 'factor', name: 'The growth factor', draft: factor },
    findTheError(months),
    { id: 'short-term', name: 'A six-month CD', draft: shortTerm },
    comparison,
    { id: 'months', name: 'A term in months', draft: months },
    estimate(months, {
      how: 'Over a few years, simple interest comes close: the deposit times the rate times the years. Compounding adds a little to that.',
      slips: ['rate-not-halved', 'periods-not-doubled', 'balance-for-interest'],
      apart: 1.5,
    }),
  ],
} satisfies Topic;
