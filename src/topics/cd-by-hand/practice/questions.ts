import { Decimal, ONE } from '../../../engine/basics/decimal';
import { simpleBalance } from '../../../engine/growth/growth';
import { growthAt } from '../../../engine/growth/per-period';
import example from '../cd/definition';
import { balanceMarks, interestMarks } from '../../../kit/slips/growth-marks';
import { balanceForInterest, formulaSlips, type Growth } from '../../../kit/slips/growth-slips';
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
import {
  balanceLines,
  FACTOR_LINE,
  factorLines,
  periodRateLine,
} from '../../../kit/questions/lines/growth-lines';
import { nearSlips } from '../../../kit/slips/near-slips';
import comparison from './comparison';

const drawTerms = (random: Random): Growth => ({
  principal: random.amount(5000, 60000, 2500),
  rate: random.rate(2.5, 5.5, 0.05),
  years: new Decimal(random.pick([3, 4, 5, 7, 10])),
});

function balance(random: Random): Draft {
  const terms = drawTerms(random);
  return {
    text: `You put ${dollars(terms.principal)} in a ${terms.years}-year CD that pays ${compounded(terms.rate)}. What is it worth at maturity?`,
    ...resultAt(example, 'balance', terms),
    hint: 'Start by turning years into half-years: one rate for a period, and one count of periods.',
    steps: ['periodic-rate', 'periods', 'set-up', 'factor', 'balance'],
    lines: balanceLines(terms, 'Value at maturity'),
    ...balanceMarks(terms),
  };
}

function factor(random: Random): Draft {
  const terms = drawTerms(random);
  const worked = work(example, { ...terms, principal: ONE });
  const answer = valueOf(worked, 'factor');
  return {
    text: `A CD pays ${compounded(terms.rate)} for ${span(terms.years)}. What is its growth factor, the number that the deposit is multiplied by?`,
    ...resultIn(worked, 'factor'),
    hint: 'The growth factor is what one dollar turns into, so you do not need to know the deposit.',
    steps: ['periodic-rate', 'periods', 'factor'],
    lines: factorLines(terms),
    slips: [
      ...formulaSlips({ ...terms, principal: ONE }).map((slip) =>
        slip.step === 'balance' ? { ...slip, step: 'factor' } : slip,
      ),
      {
        id: 'interest-for-balance',
        name: 'The 1 left out',
        advice: 'That is the interest on one dollar. The factor includes the dollar itself.',
        value: answer.minus(1),
      },
      {
        id: 'factor-rounded',
        name: 'Factor rounded to two places',
        advice: 'The growth factor is not money, so two places are too few. Keep six.',
        value: answer.toDecimalPlaces(2),
      },
      ...nearSlips({ ...terms, principal: ONE }),
    ],
  };
}

function shortTerm(random: Random): Draft {
  const terms = { ...drawTerms(random), years: new Decimal(0.5) };
  const { principal, rate } = terms;
  const worked = work(example, terms);
  return {
    text: `A sign in a bank’s window reads “6-month CD: ${percent(rate)}.” The small print says that this is a yearly rate, compounded semiannually. How much interest does ${dollars(principal)} earn by maturity?`,
    ...resultIn(worked, 'interest'),
    hint: 'The rate is for a whole year. How many periods does this CD last?',
    lines: [
      line('Rate for the six months', 'factor', `i = ${rate} / 2`, { 'full-year': `${rate}` }),
      line('Interest', 'money', `I = ${principal} * i`, {
        'halved-twice': `${principal} * i / 2`,
        'balance-for-interest': `${principal} * (1 + i)`,
      }),
    ],
    slips: [
      {
        id: 'full-year',
        name: 'A full year’s rate from a shorter CD',
        advice: `${percent(rate)} is what a whole year pays. This CD lasts half of one.`,
        value: simpleBalance(principal, rate, ONE).minus(principal),
        step: 'periodic-rate',
      },
      {
        id: 'two-periods',
        name: 'Two periods counted',
        advice: 'That runs for two half-years, and this CD matures after one.',
        value: valueOf(work(example, { ...terms, years: ONE }), 'interest'),
        step: 'periods',
      },
      {
        id: 'halved-twice',
        name: 'Halved twice',
        advice: 'That halves the rate and then halves the interest too. Six months is one whole period.',
        value: principal.times(rate).div(4),
        step: 'periods',
      },
      balanceForInterest(valueOf(worked, 'balance')),
    ],
  };
}

function months(random: Random): Draft {
  const term = random.pick([18, 30, 36, 42, 48, 60]);
  const terms = { ...drawTerms(random), years: new Decimal(term).div(12) };
  const goal = random.pick(['a down payment', 'a wedding', 'a new roof']);
  const { slips, roundings } = interestMarks(terms);
  return {
    text: `You have set aside ${dollars(terms.principal)} for ${goal}, and will not need it for ${term} months. A CD of just that length pays ${compounded(terms.rate)}. How much interest will it earn?`,
    ...resultAt(example, 'interest', terms),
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
    roundings,
    slips: [
      ...slips,
      {
        id: 'months-as-periods',
        name: 'Months counted as periods',
        advice: `That uses ${term} as the exponent. A period here is six months long.`,
        value: terms.principal.times(growthAt(terms.rate.div(2), term).minus(1)),
        step: 'periods',
      },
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
