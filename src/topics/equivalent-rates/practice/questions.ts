import type { Decimal } from '../../../engine/basics/decimal';
import { frequencyName, periodName } from '../../../kit/inputs/frequency';
import {
  asking,
  compounded,
  type Draft,
  estimate,
  findTheError,
  line,
  type Random,
  type Topic,
  type WorkingLine,
} from '../../../kit/questions';
import example from '../convert-rate/definition';
import slips from '../convert-rate/slips';
import comparison from './comparison';
import { currency } from '../../../numbers/currency';

const ask = asking(example, slips);

interface Terms {
  rate: Decimal;
  frequency: number;
  to: number;
}

const growthSum = (rate: Decimal, frequency: number): string => `(1 + ${rate}/${frequency})^${frequency}`;

const growthLine = (rate: Decimal, frequency: number, others?: WorkingLine['slips']): WorkingLine =>
  line('One year’s growth', 'factor', `F = ${growthSum(rate, frequency)}`, {
    ...others,
    'rate-as-apy': `1 + ${rate}`,
  });

const periodLines = ({ rate, frequency, to }: Terms, kind: WorkingLine['kind']): WorkingLine[] => [
  growthLine(rate, frequency, { 'rate-divided': growthSum(rate, to) }),
  line(`Rate for one ${periodName(to)}`, kind, `i = F^(1/${to}) - 1`, { 'apy-divided': `(F - 1) / ${to}` }),
];

function nominalDraft(text: string, terms: Terms): Draft {
  return {
    text,
    ...ask('equivalent-rate', terms),
    places: 3,
    hint: `Both rates must do the same to one ${currency.unit} in one year. Start with what the given rate does.`,
    steps: ['growth', 'root', 'nominal'],
    lines: [
      ...periodLines(terms, 'factor'),
      line('Nominal rate', 'percent', `r = ${terms.to} * i`, { 'one-period': 'i' }),
    ],
  };
}

function finer(random: Random): Draft {
  const terms = { rate: random.rate(3, 12, 0.05), frequency: 2, to: random.pick([4, 12]) };
  return nominalDraft(
    `What nominal rate, compounded ${frequencyName(terms.to)}, is equivalent to ${compounded(terms.rate)}?`,
    terms,
  );
}

function coarser(random: Random): Draft {
  const terms = { rate: random.rate(3.6, 12, 0.12), frequency: random.pick([4, 12]), to: 2 };
  return nominalDraft(
    `A credit union pays ${compounded(terms.rate, terms.frequency)}. A bank that adds interest twice a year wants to match it exactly. What nominal yearly rate should the bank quote?`,
    terms,
  );
}

function payment(random: Random): Draft {
  const terms = { rate: random.rate(4, 12, 0.05), frequency: 2, to: random.pick([4, 12, 12]) };
  const period = periodName(terms.to);
  return {
    text: `A loan charges ${compounded(terms.rate)}, and a payment is due every ${period}. What is the equivalent rate for one ${period}?`,
    ...ask('periodic-rate', terms),
    places: 4,
    hint: `A year of ${period}s must grow a debt just as two half-years do.`,
    steps: ['growth', 'root'],
    lines: periodLines(terms, 'percent'),
  };
}

function continuous(random: Random): Draft {
  const rate = random.rate(3, 12, 0.05);
  return {
    text: `A bond yields ${compounded(rate)}. An analyst’s model needs the equivalent rate compounded continuously. What is it?`,
    ...ask('equivalent-rate', { rate, frequency: 2, to: 'continuous' }),
    places: 3,
    hint: 'Find one year’s growth. The ln key then gives the power of e that equals it.',
    steps: ['growth', 'logarithm'],
    lines: [growthLine(rate, 2), line('Continuous rate', 'percent', 'r = ln(F)')],
  };
}

export default {
  id: 'equivalent-rates',
  summary: 'Restate a rate on another compounding schedule, by the year or for one period.',
  kinds: [
    { id: 'finer', name: 'To a finer schedule', draft: finer },
    estimate(payment, {
      how: 'It is a little under the yearly rate divided by the number of payments in a year.',
      slips: ['old-period', 'nominal-for-period'],
    }),
    { id: 'payment', name: 'The rate for one payment period', draft: payment },
    { id: 'coarser', name: 'To a semiannual rate', draft: coarser },
    findTheError(finer),
    { id: 'continuous', name: 'To a continuous rate', draft: continuous },
    comparison,
  ],
} satisfies Topic;
