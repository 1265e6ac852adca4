import type { CalendarMonth } from '../../../engine/dates/calendar';
import { addMonths } from '../../../engine/dates/dates';
import { Decimal, toCents } from '../../../engine/basics/decimal';
import {
  DOUBLED_UNIT,
  DOUBLES_AT,
  EE_UNIT,
  eeBond,
  type EeBond,
} from '../../../engine/savings-bonds/ee-bond';
import { scaledUp, unitHalfYears } from '../../../engine/savings-bonds/savings-bond';
import example from '../ee-bond/definition';
import formula from '../../the-formula/formula/definition';
import type { Worked } from '../../../kit/example/evaluate';
import { formatMoney } from '../../../numbers/format';
import { MONTH_NAMES } from '../../../numbers/format-date';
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
  textOf,
  type Topic,
  valueOf,
  whichIsLarger,
  work,
  type WorkingLine,
} from '../../../kit/questions';
import type { Slip } from '../../../kit/slips/slip';
import { growthSide } from '../../../kit/questions/shapes/growth';
import { interestForBalance } from '../../../kit/slips/growth-slips';

/** Fixed spans of issue months, so that adding a rate changes no question. No bond in them doubles by its rate. */
const RECENT = { first: { year: 2022, month: 11 }, months: 48 };
const SINCE_2008 = { first: { year: 2008, month: 5 }, months: 222 };

interface Held {
  amount: Decimal;
  rate: Decimal;
  bond: EeBond;
  worked: Worked;
  /** "May 2020" */
  issue: string;
}

function drawHeld(random: Random, among: { first: CalendarMonth; months: number }, held: number): Held {
  const issued = addMonths(among.first, random.whole(0, among.months - 1));
  const amount = random.amount(2000, 5000, 100);
  const worked = work(example, { amount, issued, on: addMonths(issued, held) });
  const rate = valueOf(worked, 'fixed-rate');
  return {
    amount,
    rate,
    bond: eeBond(amount, rate),
    worked,
    issue: `${MONTH_NAMES[issued.month - 1]} ${issued.year}`,
  };
}

/** The whole bond, after its unit has grown from `start` for this many months. */
const grownFrom = (start: Decimal, amount: Decimal, rate: Decimal, months: number): Decimal =>
  scaledUp(unitHalfYears(start, 0, months, () => rate).at(-1)?.endValue ?? start, EE_UNIT, amount);

const halfYearLine = (rate: Decimal): WorkingLine =>
  line('Rate for a half-year', 'factor', `i = ${rate} / 2`, { 'rate-not-halved': `${rate}` });

const notHalved = (value: Decimal): Slip => ({
  id: 'rate-not-halved',
  name: 'Rate not halved',
  advice: 'The fixed rate is a yearly rate, so a half-year earns half of it.',
  value,
  step: 'grow',
});

function cashed(random: Random): Draft {
  const { amount, rate, bond, worked, issue } = drawHeld(random, RECENT, 15);
  return {
    text: `You pay ${dollars(amount)} for an EE bond in ${issue}, at a fixed rate of ${percent(rate)}. By the Treasury’s method, what does it pay if you cash it 15 months later?`,
    ...resultIn(worked, 'value'),
    exact: true,
    hint: 'Count the months that earn interest. Then follow one $12.50 unit, a half-year at a time.',
    lines: [
      halfYearLine(rate),
      line('Unit after six months', 'money', 'first = round(12.5 * (1 + i), 2)'),
      line('Unit after twelve months', 'money', 'U = round(first * (1 + i), 2)'),
      line('The whole bond', 'money', `A = ${amount} / 12.5 * U`),
    ],
    slips: [
      {
        id: 'no-penalty',
        name: 'Penalty left out',
        advice: 'That counts every month held. Before five years, the latest three do not count.',
        value: bond.earned(15),
        step: 'months',
      },
      notHalved(grownFrom(EE_UNIT, amount, rate.times(2), 12)),
      {
        id: 'no-unit',
        name: 'The $12.50 unit skipped',
        advice:
          'That grows the whole amount at once. The Treasury rounds a $12.50 unit to the cent each half-year, and only then scales up.',
        value: toCents(amount.times(rate.div(2).plus(1).pow(2))),
        step: 'grow',
        optional: true,
      },
      interestForBalance(valueOf(worked, 'interest')),
    ],
  };
}

function topUp(random: Random): Draft {
  const { amount, rate, bond, worked, issue } = drawHeld(random, SINCE_2008, DOUBLES_AT);
  const short = DOUBLED_UNIT.minus(bond.unitByRate);
  return {
    text: `An EE bond cost ${dollars(amount)} in ${issue}. By its twentieth birthday, its rate of ${percent(rate)} will have taken each $12.50 unit to ${formatMoney(bond.unitByRate)}. How much will the Treasury add to the whole bond?`,
    ...resultIn(worked, 'top-up'),
    exact: true,
    hint: 'The promise is twice the price. How far short of that is one unit, and how many units are there?',
    steps: ['top-up'],
    finish: {
      title: 'Scale up what is added',
      text: `Each unit gains ${formatMoney(short)}, and there are ${amount.div(EE_UNIT)} of them. That makes ${textOf(worked, 'top-up')}.`,
    },
    lines: [
      line('Added to one unit', 'money', `gap = 25 - ${bond.unitByRate}`),
      line('Added to the bond', 'money', `added = ${amount} / 12.5 * gap`),
    ],
    slips: [
      {
        id: 'whole-price-added',
        name: 'The whole price added',
        advice:
          'That is the whole gain over twenty years. The rate has earned part of it, and the Treasury adds only the rest.',
        value: amount,
      },
      {
        id: 'value-for-top-up',
        name: 'The value given for the top-up',
        advice: 'That is what the bond is worth afterward. The question asks what is added.',
        value: amount.times(2),
      },
      {
        id: 'units-of-25',
        name: 'Units counted at $25',
        advice: 'That counts one unit for every $25 paid. An EE bond’s unit costs $12.50.',
        value: scaledUp(short, DOUBLED_UNIT, amount),
      },
    ],
  };
}

function afterTwenty(random: Random): Draft {
  const { amount, rate, bond, worked, issue } = drawHeld(random, SINCE_2008, DOUBLES_AT + 6);
  const alone = bond.byRateAlone(DOUBLES_AT + 6);
  return {
    text: `Your aunt paid ${dollars(amount)} for an EE bond in ${issue}. Its rate of ${percent(rate)} is too low to double it in twenty years. If that rate continues, what will it be worth six months after its twentieth birthday?`,
    ...resultIn(worked, 'value'),
    exact: true,
    hint: 'You need not work through the first twenty years. What is one unit promised at the end of them?',
    steps: ['top-up', 4, 'scale'],
    retold: {
      grow: `Go on from $25, add six months of interest at ${percent(rate)} a year and round to the cent.`,
    },
    lines: [
      line('Unit at twenty years', 'money', 'start = 2 * 12.5'),
      halfYearLine(rate),
      line('Unit six months later', 'money', 'U = round(start * (1 + i), 2)'),
      line('The whole bond', 'money', `A = ${amount} / 12.5 * U`, {
        'units-of-25': `${amount} / 25 * U`,
        'interest-for-balance': `${amount} / 12.5 * U - ${amount}`,
      }),
    ],
    slips: [
      {
        id: 'no-top-up',
        name: 'The promise left out',
        advice:
          'That uses the rate alone. At twenty years the bond is raised to twice its price, and goes on from there.',
        value: alone,
        step: 'top-up',
      },
      {
        id: 'value-doubled',
        name: 'The value doubled',
        advice: 'That doubles what the bond had grown to. The promise is twice the price paid.',
        value: grownFrom(bond.unitByRate.times(2), amount, rate, 6),
        step: 'top-up',
      },
      {
        id: 'stops-at-twenty',
        name: 'Stopped at twenty years',
        advice: 'That is its value at twenty years. It goes on earning until thirty.',
        value: amount.times(2),
        step: 4,
      },
      { ...notHalved(grownFrom(DOUBLED_UNIT, amount, rate.times(2), 6)), step: 4 },
      {
        id: 'units-of-25',
        name: 'Units counted at $25',
        advice: 'That counts one unit for every $25 paid. An EE bond’s unit costs $12.50.',
        value: valueOf(worked, 'value').div(2),
      },
      interestForBalance(valueOf(worked, 'interest')),
    ],
  };
}

const bondOrAccount = whichIsLarger((random) => {
  const { amount, rate, worked, issue } = drawHeld(random, SINCE_2008, DOUBLES_AT);
  const other = new Decimal(random.pick([2.75, 3, 3.25, 4, 4.25, 4.5])).div(100);
  return {
    text: `In ${issue}, ${dollars(amount)} goes into an EE bond at ${percent(rate)}, and as much into an account at ${compounded(other)}. Both rates hold. Which is worth more after exactly twenty years?`,
    hint: 'What is the bond promised at twenty years? What rate would an account need to match that?',
    sides: [
      { name: 'The EE bond', ...resultIn(worked, 'value'), sum: `2 * ${amount}` },
      growthSide('The account', formula, { principal: amount, rate: other, years: new Decimal(20) }),
    ],
    because: ['the account’s rate is too low to double the money', 'its rate more than doubles the money'],
    wrong: [
      {
        id: 'no-top-up',
        name: 'The promise left out',
        picks: 1,
        because: 'the higher of two stated rates always wins',
        reply:
          'At twenty years the bond is raised to twice its price, whatever its rate. That is the figure to beat.',
      },
      {
        id: 'promise-always-wins',
        name: 'The promise always wins',
        picks: 0,
        because: 'no rate under 5% can double money in twenty years',
        reply: 'That holds for simple interest. Compounded semiannually, about 3.5% is enough.',
      },
    ],
  };
});

export default {
  id: 'ee-bonds',
  summary: 'Value an EE bond by the Treasury’s method, before and after its promise to double.',
  kinds: [
    { id: 'cashed', name: 'Cashing in early', draft: cashed },
    { id: 'top-up', name: 'The top-up', draft: topUp },
    estimate(afterTwenty, {
      how: 'At twenty years the bond is worth twice its price, and six more months add only a little.',
      slips: ['no-top-up', 'value-doubled', 'units-of-25'],
      apart: 1.15,
    }),
    { id: 'after-twenty', name: 'After twenty years', draft: afterTwenty },
    findTheError(afterTwenty),
    bondOrAccount,
  ],
} satisfies Topic;
