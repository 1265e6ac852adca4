import { addMonths } from '../../../engine/dates/dates';
import { type Decimal, toCents } from '../../../engine/basics/decimal';
import { compositeRate, ratesInForce, UNIT } from '../../../engine/savings-bonds/i-bond';
import { growthOver } from '../../../engine/savings-bonds/savings-bond';
import example from '../i-bond/definition';
import type { Worked } from '../../../kit/example/evaluate';
import { balanceForInterest, interestForBalance } from '../../../kit/slips/growth-slips';
import {
  resultIn,
  resultAt,
  dollars,
  type Draft,
  estimate,
  findTheError,
  line,
  type Random,
  textOf,
  type Topic,
  valueOf,
  work,
  type WorkingLine,
} from '../../../kit/questions';
import type { Slip } from '../../../kit/slips/slip';
import comparison from './comparison';
import { announced, drawIssue, monthName } from './issues';
import { carried } from '../../../kit/slips/roundings';

/** The Treasury's method, for rates and months that it would not use. */
const valueAfter = (amount: Decimal, ...halfYears: [rate: Decimal, months: number][]): Decimal =>
  halfYears
    .reduce((unit, [rate, months]) => toCents(unit.times(growthOver(rate, months))), UNIT)
    .times(amount)
    .div(UNIT);

/** A learner who forgets the penalty goes on at the last rate that the question gives, in one stretch or in two. */
function penaltySlips(...values: Decimal[]): Slip[] {
  return values.map((value) => ({
    id: 'no-penalty',
    name: 'Penalty left out',
    advice: 'That counts every month held. Before five years, the latest three do not count.',
    value,
    step: 'months',
    optional: true,
  }));
}

/** The first edition rejected a draw whose true value before the penalty met another figure. Its seeds depend on that. */
function asFirstDrawn(draft: Draft): Draft {
  const earned = valueOf(draft.worked, 'earned-value');
  const figures = draft.slips.filter(({ optional }) => !optional).map(({ value }) => toCents(value));
  return { ...draft, unusable: [valueOf(draft.worked, 'value'), ...figures].some((each) => each.eq(earned)) };
}

const monthsLine = (held: number): WorkingLine =>
  line('Months that earn interest', 'count', `m = ${held} - 3`, { 'no-penalty': `${held}` });

const scaleLine = (amount: Decimal): WorkingLine =>
  line('Value of the bonds', 'money', `V = U * ${amount} / 25`, {
    'interest-for-balance': `(U - 25) * ${amount} / 25`,
  });

function valueSlips(worked: Worked, amount: Decimal, unrounded: Decimal, doubled: Decimal): Slip[] {
  return [
    {
      id: 'no-unit',
      name: 'The $25 unit skipped',
      advice:
        'That grows the whole amount at once. The Treasury grows a $25 unit, rounds it to the cent, and only then scales up.',
      value: unrounded,
      step: 'grow',
    },
    {
      id: 'rate-not-halved',
      name: 'Rate not halved',
      advice: 'A composite rate is a yearly rate, so a half-year earns half of it.',
      value: doubled,
      step: 'grow',
    },
    interestForBalance(valueOf(worked, 'value').minus(amount)),
  ];
}

function compositeSlips(fixed: Decimal, inflation: Decimal): Slip[] {
  const [twoParts, third] = [fixed.plus(inflation.times(2)), fixed.times(inflation)];
  if (twoParts.lt(0)) {
    return [
      {
        id: 'no-floor',
        name: 'A rate below zero',
        advice: 'That is what the formula gives, but an I bond never loses value.',
        value: twoParts.plus(third),
      },
      {
        id: 'floor-at-fixed',
        name: 'Stopped at the fixed rate',
        advice: 'Falling prices can cancel the fixed rate too. The floor is lower than that.',
        value: fixed,
      },
    ];
  }
  return [
    {
      id: 'inflation-not-doubled',
      name: 'Inflation rate not doubled',
      advice: 'The inflation rate is for six months, so it counts twice in a yearly rate.',
      value: twoParts.minus(inflation).plus(third),
    },
    {
      id: 'no-cross-term',
      name: 'Third part left out',
      advice: 'The fixed rate is also earned on the inflation adjustment. Add fixed × inflation.',
      value: twoParts,
    },
    {
      id: 'percents-multiplied',
      name: 'Percents multiplied as they stand',
      advice: 'Write both rates as decimals before you multiply them. The third part is tiny.',
      value: twoParts.plus(third.times(100)),
    },
  ];
}

function composite(random: Random): Draft {
  const issued = drawIssue(random, 321);
  const { fixed, inflation } = ratesInForce(issued);
  return {
    text: `An I bond issued in ${monthName(issued)} has a fixed rate of ${announced(fixed)}. For its first six months, the half-year inflation rate is ${announced(inflation)}. What is its composite rate for those months?`,
    ...resultAt(example, 'first-rate', { issued, on: addMonths(issued, 9) }),
    exact: true,
    hint: 'The composite rate is a yearly rate with three parts. The inflation rate covers only half a year.',
    steps: ['composite'],
    lines: [
      line('Inflation for a whole year', 'factor', `D = 2 * ${inflation}`, {
        'inflation-not-doubled': `${inflation}`,
      }),
      line('Fixed rate on the inflation', 'factor', `X = ${fixed} * ${inflation}`, {
        'percents-multiplied': `${fixed} * ${inflation} * 100`,
      }),
      line('Composite rate', 'percent', `R = max(0, ${fixed} + D + X)`, {
        'no-cross-term': `${fixed} + D`,
        'no-floor': `${fixed} + D + X`,
      }),
    ],
    slips: compositeSlips(fixed, inflation),
  };
}

function nineMonths(random: Random): Draft {
  const [issued, amount] = [drawIssue(random, 100), random.amount(6000, 10000, 500)];
  const worked = work(example, { amount, issued, on: addMonths(issued, 9) });
  const rate = valueOf(worked, 'first-rate');
  return asFirstDrawn({
    text: `You bought ${dollars(amount)} of I bonds in ${monthName(issued)}, with a composite rate of ${announced(rate)} for the first six months. Nine months later you look up their value, which the Treasury shows after the three-month penalty. By the Treasury’s method, what do you see?`,
    ...resultIn(worked, 'value'),
    exact: true,
    hint: 'Count the months that earn interest. Then follow one $25 unit, as the Treasury does.',
    steps: ['months', 'grow', 'scale'],
    lines: [
      monthsLine(9),
      line('The $25 unit, to the cent', 'money', `U = 25 * (1 + ${rate} / 2)^(m/6)`, {
        'rate-not-halved': `25 * (1 + ${rate})^(m/6)`,
      }),
      scaleLine(amount),
    ],
    slips: [
      ...valueSlips(
        worked,
        amount,
        amount.times(growthOver(rate, 6)),
        valueAfter(amount, [rate.times(2), 6]),
      ),
      ...penaltySlips(valueAfter(amount, [rate, 9]), valueAfter(amount, [rate, 6], [rate, 3])),
    ],
  });
}

function cashed(random: Random, mostMonths = 15): Draft {
  const [issued, amount] = [drawIssue(random, 100), random.amount(5000, 10000, 500)];
  const held = random.whole(12, mostMonths);
  const worked = work(example, { amount, issued, on: addMonths(issued, held) });
  const first = valueOf(worked, 'first-rate');
  const second = compositeRate(valueOf(worked, 'fixed-rate'), ratesInForce(addMonths(issued, 6)).inflation);
  const later = held - 9;
  const unrounded = amount.times(growthOver(first, 6)).times(growthOver(second, later));
  return asFirstDrawn({
    text: `A neighbor bought ${dollars(amount)} of I bonds in ${monthName(issued)}, and cashed them ${held} months later to pay for a repair. The composite rate was ${announced(first)} for the first six months and ${announced(second)} for the next six. By the Treasury’s method, how much did the bonds pay?`,
    ...resultIn(worked, 'value'),
    exact: true,
    hint: 'Cashing before five years costs some interest. Take one $25 unit through the months that count, a half-year at a time.',
    steps: ['months', 3, 5, 'scale'],
    lines: [
      monthsLine(held),
      line('The $25 unit after six months, to the cent', 'money', `H = 25 * (1 + ${first} / 2)`),
      line('The unit at the end, to the cent', 'money', `U = H * (1 + ${second} / 2)^((m - 6)/6)`, {
        'first-rate-throughout': `H * (1 + ${first} / 2)^((m - 6)/6)`,
      }),
      scaleLine(amount),
    ],
    slips: [
      ...valueSlips(
        worked,
        amount,
        unrounded,
        valueAfter(amount, [first.times(2), 6], [second.times(2), later]),
      ),
      {
        id: 'first-rate-throughout',
        name: 'First rate used throughout',
        advice: 'The rate resets every six months, so the second half-year has its own.',
        value: valueAfter(amount, [first, 6], [first, later]),
        step: 5,
      },
      ...penaltySlips(
        valueAfter(amount, [first, 6], [second, held - 6]),
        valueAfter(amount, [first, 6], [second, 6], [second, held - 12]),
      ),
    ],
  });
}

/** The interest alone, where the slips lie far enough apart to estimate. */
function yearOfInterest(random: Random): Draft {
  const draft = cashed(random, 12);
  const { worked, text } = draft;
  const amount = valueOf(worked, 'value').minus(valueOf(worked, 'interest'));
  return {
    ...draft,
    text: text.replace(/By the Treasury’s method.*/, 'How much interest did the bonds pay?'),
    result: 'interest',
    finish: {
      title: 'Take away the price',
      text: `${textOf(worked, 'value')} − ${dollars(amount)} = ${textOf(worked, 'interest')}`,
    },
    slips: [
      ...carried(draft.slips, (value) => value.minus(amount)),
      balanceForInterest(valueOf(worked, 'value')),
    ],
  };
}

export default {
  id: 'savings-bonds',
  summary: 'Find an I bond’s composite rate, and its value by the Treasury’s own method.',
  kinds: [
    { id: 'composite', name: 'The composite rate', draft: composite },
    comparison,
    { id: 'nine-months', name: 'Value after nine months', draft: nineMonths },
    findTheError(nineMonths),
    { id: 'cashed', name: 'Cashing in early', draft: cashed },
    estimate(yearOfInterest, {
      how: 'The last three months do not count. So take half of the first rate and a quarter of the second, on the amount bought.',
      slips: ['no-penalty', 'rate-not-halved', 'balance-for-interest'],
    }),
  ],
} satisfies Topic;
