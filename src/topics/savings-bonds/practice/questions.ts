import { addMonths, monthsBetween } from '../../../engine/dates/dates';
import { type Decimal, toCents } from '../../../engine/basics/decimal';
import { compositeRate, ratesInForce, UNIT } from '../../../engine/savings-bonds/i-bond';
import {
  asking,
  dollars,
  type Draft,
  estimate,
  findTheError,
  line,
  type Random,
  textOf,
  type Topic,
  valueOf,
  type WorkingLine,
} from '../../../kit/questions';
import { LATEST_MONTHS_COUNTED } from '../../../kit/slips/mistakes';
import type { Slip } from '../../../kit/slips/slip';
import { byUnits } from '../../../kit/slips/unit-slips';
import { monthName } from '../../../kit/subjects/savings-bond/month-name';
import example from '../i-bond/definition';
import slips from '../i-bond/slips';
import { type Holding, valued } from '../i-bond/valued';
import comparison from './comparison';
import { announced, drawIssue } from './issues';

const ask = asking(example, slips);

/** The questions give no rate past the months that count, so a learner who forgets the penalty goes on at the last one. */
function penaltySlips(holding: Holding): Slip[] {
  const { halfYears } = valued(holding);
  return halfYears.slice(-1).flatMap(({ rate, months }) =>
    // In one stretch, or in two.
    [[months + 3], [6, months - 3]].map((stretches) => ({
      ...LATEST_MONTHS_COUNTED,
      value: byUnits(holding.amount, UNIT, [
        ...halfYears.slice(0, -1),
        ...stretches.map((each) => ({ rate, months: each })),
      ]),
      step: 'months',
      optional: true,
    })),
  );
}

function askValue(holding: Holding): ReturnType<typeof ask> & Pick<Draft, 'exact' | 'unusable'> {
  const asked = ask('value', holding, {
    only: ['no-unit', 'rate-not-halved', 'interest-for-balance', 'first-rate-throughout'],
  });
  const { value, 'earned-value': earned } = asked.worked.outcome.results;
  return {
    ...asked,
    slips: [...asked.slips, ...penaltySlips(holding)],
    exact: true,
    // The first edition rejected a draw whose true value before the penalty met another figure. Its seeds depend on that.
    unusable: [value, ...asked.slips].some((each) => toCents(each.value).eq(earned.value)),
  };
}

const monthsLine = (held: number): WorkingLine =>
  line('Months that earn interest', 'count', `m = ${held} - 3`, { 'no-penalty': `${held}` });

const scaleLine = (amount: Decimal): WorkingLine =>
  line('Value of the bonds', 'money', `V = U * ${amount} / 25`, {
    'interest-for-balance': `(U - 25) * ${amount} / 25`,
  });

function composite(random: Random): Draft {
  const issued = drawIssue(random, 321);
  const { fixed, inflation } = ratesInForce(issued);
  const choice = compositeRate(fixed, inflation).isZero() ? { only: ['no-floor', 'floor-at-fixed'] } : {};
  return {
    text: `An I bond issued in ${monthName(issued)} has a fixed rate of ${announced(fixed)}. For its first six months, the half-year inflation rate is ${announced(inflation)}. What is its composite rate for those months?`,
    ...ask('first-rate', { issued, on: addMonths(issued, 9) }, choice),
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
  };
}

function nineMonths(random: Random): Draft {
  const [issued, amount] = [drawIssue(random, 100), random.amount(6000, 10000, 500)];
  const asked = askValue({ amount, issued, on: addMonths(issued, 9) });
  const rate = valueOf(asked.worked, 'first-rate');
  return {
    text: `You bought ${dollars(amount)} of I bonds in ${monthName(issued)}, with a composite rate of ${announced(rate)} for the first six months. Nine months later you look up their value, which the Treasury shows after the three-month penalty. By the Treasury’s method, what do you see?`,
    ...asked,
    hint: 'Count the months that earn interest. Then follow one $25 unit, as the Treasury does.',
    steps: ['months', 'grow', 'scale'],
    lines: [
      monthsLine(9),
      line('The $25 unit, to the cent', 'money', `U = 25 * (1 + ${rate} / 2)^(m/6)`, {
        'rate-not-halved': `25 * (1 + ${rate})^(m/6)`,
      }),
      scaleLine(amount),
    ],
  };
}

function drawCashed(random: Random, mostMonths: number): Holding {
  const [issued, amount] = [drawIssue(random, 100), random.amount(5000, 10000, 500)];
  return { amount, issued, on: addMonths(issued, random.whole(12, mostMonths)) };
}

function cashedDraft(holding: Holding, question: string): Draft {
  const { amount, issued, on } = holding;
  const [held, asked] = [monthsBetween(issued, on), askValue(holding)];
  const first = valueOf(asked.worked, 'first-rate');
  const second = compositeRate(
    valueOf(asked.worked, 'fixed-rate'),
    ratesInForce(addMonths(issued, 6)).inflation,
  );
  return {
    text: `A neighbor bought ${dollars(amount)} of I bonds in ${monthName(issued)}, and cashed them ${held} months later to pay for a repair. The composite rate was ${announced(first)} for the first six months and ${announced(second)} for the next six. ${question}`,
    ...asked,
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
  };
}

const cashed = (random: Random): Draft =>
  cashedDraft(drawCashed(random, 15), 'By the Treasury’s method, how much did the bonds pay?');

/** The interest alone, where the slips lie far enough apart to estimate. */
function yearOfInterest(random: Random): Draft {
  const holding = drawCashed(random, 12);
  const asked = ask('interest', holding);
  return {
    ...cashedDraft(holding, 'How much interest did the bonds pay?'),
    ...asked,
    finish: {
      title: 'Take away the price',
      text: `${textOf(asked.worked, 'value')} − ${dollars(holding.amount)} = ${textOf(asked.worked, 'interest')}`,
    },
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
