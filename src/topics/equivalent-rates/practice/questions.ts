import { convertRate } from '../../../engine/growth/convert-rate';
import { roundHalfUp } from '../../../engine/basics/decimal';
import { annualYield } from '../../../engine/growth/growth';
import example from '../convert-rate/definition';
import { frequencyName, periodName } from '../../../kit/inputs/frequency';
import {
  resultAt,
  compounded,
  type Draft,
  estimate,
  findTheError,
  line,
  percent,
  type Random,
  type Side,
  type Topic,
  whichIsLarger,
  type WorkingLine,
} from '../../../kit/questions';
import {
  type Conversion,
  equivalentPeriodicSlips,
  equivalentRateSlips,
} from '../convert-rate/equivalent-slips';

type Terms = Conversion & { frequency: number };

const growthSum = ({ rate, frequency }: Omit<Terms, 'to'>): string =>
  `(1 + ${rate}/${frequency})^${frequency}`;

const growthLine = (terms: Omit<Terms, 'to'>, slips: WorkingLine['slips']): WorkingLine =>
  line('One year’s growth', 'factor', `F = ${growthSum(terms)}`, slips);

function periodLines(terms: Terms, kind: WorkingLine['kind']): WorkingLine[] {
  const { rate, to } = terms;
  return [
    growthLine(terms, { 'rate-divided': growthSum({ rate, frequency: to }), 'rate-as-apy': `1 + ${rate}` }),
    line(`Rate for one ${periodName(to)}`, kind, `i = F^(1/${to}) - 1`, { 'apy-divided': `(F - 1) / ${to}` }),
  ];
}

function nominalDraft(text: string, terms: Terms): Draft {
  return {
    text,
    ...resultAt(example, 'equivalent-rate', terms),
    places: 3,
    hint: 'Both rates must do the same to one dollar in one year. Start with what the given rate does.',
    steps: ['growth', 'root', 'nominal'],
    lines: [
      ...periodLines(terms, 'factor'),
      line('Nominal rate', 'percent', `r = ${terms.to} * i`, { 'one-period': 'i' }),
    ],
    slips: equivalentRateSlips(terms),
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
    ...resultAt(example, 'periodic-rate', terms),
    places: 4,
    hint: `A year of ${period}s must grow a debt just as two half-years do.`,
    steps: ['growth', 'root'],
    lines: periodLines(terms, 'percent'),
    slips: equivalentPeriodicSlips(terms),
  };
}

function continuous(random: Random): Draft {
  const terms = { rate: random.rate(3, 12, 0.05), frequency: 2 };
  const { rate } = terms;
  return {
    text: `A bond yields ${compounded(rate)}. An analyst’s model needs the equivalent rate compounded continuously. What is it?`,
    ...resultAt(example, 'equivalent-rate', { ...terms, to: 'continuous' }),
    places: 3,
    hint: 'Find one year’s growth. The ln key then gives the power of e that equals it.',
    steps: ['growth', 'logarithm'],
    lines: [
      growthLine(terms, { 'rate-as-apy': `1 + ${rate}` }),
      line('Continuous rate', 'percent', 'r = ln(F)'),
    ],
    slips: [
      {
        id: 'rate-kept',
        name: 'Given rate kept',
        advice: 'At the same number, continuous compounding would grow faster. The equivalent rate is lower.',
        value: rate,
      },
      {
        id: 'rate-as-apy',
        name: 'Given rate taken for an APY',
        advice: 'That takes the logarithm of 1 plus the given rate. Compound its two half-years first.',
        value: convertRate(rate, 1, 'continuous'),
        step: 'growth',
      },
      {
        id: 'apy-given',
        name: 'Stopped at the APY',
        advice: 'That is the APY, the equivalent rate compounded once a year. Go on to the logarithm.',
        value: annualYield(rate, 2),
      },
    ],
  };
}

const side = (name: string, terms: Omit<Terms, 'to'>): Side => ({
  name,
  ...resultAt(example, 'apy', { ...terms, to: 1 }),
  sum: `${growthSum(terms)} - 1`,
});

/** The monthly offer is a little above or below the equivalent rate, which the question gives. */
const nearMatch = whichIsLarger((random) => {
  const rate = random.rate(6, 12, 0.05);
  const equivalent = roundHalfUp(convertRate(rate, 2, 12), 4);
  const offered = equivalent.plus(random.rate(0.02, 0.05, 0.01).times(random.pick([1, -1])));
  return {
    text: `North Bank pays ${compounded(rate)}, which is equivalent to about ${compounded(equivalent, 12)}. South Bank pays ${compounded(offered, 12)}. Which has the higher APY?`,
    hint: `Rates can be compared as they stand once they are on one schedule. Which figure belongs beside ${percent(offered)}?`,
    sides: [side('North Bank', { rate, frequency: 2 }), side('South Bank', { rate: offered, frequency: 12 })],
    because: ['its rate is the higher when both are monthly', 'its rate is the higher when both are monthly'],
    wrong: [
      {
        id: 'nominal-compared',
        name: 'Nominal rates compared',
        picks: 0,
        because: 'the bank that quotes the larger number always pays more',
        reply: 'Quoted numbers can be compared only on the same schedule. Use the monthly equivalent.',
      },
      {
        id: 'frequency-wins',
        name: 'More often always wins',
        picks: 1,
        because: 'monthly compounding always beats semiannual',
        reply:
          'Only at the same nominal rate. The equivalent rate shows just how much the extra compounding is worth.',
      },
      {
        id: 'any-rate-equivalent',
        name: 'Any lower rate taken as equivalent',
        picks: 'same',
        because: 'more compounding makes up for a lower rate',
        reply: 'It makes up for one particular rate, the equivalent one. South Bank’s is not that rate.',
      },
    ],
  };
});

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
    nearMatch,
  ],
} satisfies Topic;
