import type { Decimal } from '../../../engine/basics/decimal';
import { DOUBLED_UNIT, DOUBLES_AT, EE_UNIT, eeBond } from '../../../engine/savings-bonds/ee-bond';
import {
  asking,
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
  type WorkingLine,
} from '../../../kit/questions';
import { monthName } from '../../../kit/subjects/savings-bond/month-name';
import { formatMoney } from '../../../numbers/format';
import example from '../ee-bond/definition';
import slips from '../ee-bond/slips';
import comparison from './comparison';
import { drawHolding, RECENT, SINCE_2008 } from './holdings';

const ask = asking(example, slips);

const halfYearLine = (rate: Decimal): WorkingLine =>
  line('Rate for a half-year', 'factor', `i = ${rate} / 2`, { 'rate-not-halved': `${rate}` });

function cashed(random: Random): Draft {
  const asked = ask('value', drawHolding(random, RECENT, 15), { without: ['units-of-25'] });
  const [{ amount, issued }, rate] = [asked.worked.values, valueOf(asked.worked, 'fixed-rate')];
  return {
    text: `You pay ${dollars(amount)} for an EE bond in ${monthName(issued)}, at a fixed rate of ${percent(rate)}. By the Treasury’s method, what does it pay if you cash it 15 months later?`,
    ...asked,
    exact: true,
    hint: 'Count the months that earn interest. Then follow one $12.50 unit, a half-year at a time.',
    lines: [
      halfYearLine(rate),
      line('Unit after six months', 'money', 'first = round(12.5 * (1 + i), 2)'),
      line('Unit after twelve months', 'money', 'U = round(first * (1 + i), 2)'),
      line('The whole bond', 'money', `A = ${amount} / 12.5 * U`),
    ],
  };
}

function topUp(random: Random): Draft {
  const asked = ask('top-up', drawHolding(random, SINCE_2008, DOUBLES_AT));
  const [{ amount, issued }, rate] = [asked.worked.values, valueOf(asked.worked, 'fixed-rate')];
  const { unitByRate } = eeBond(amount, rate);
  return {
    text: `An EE bond cost ${dollars(amount)} in ${monthName(issued)}. By its twentieth birthday, its rate of ${percent(rate)} will have taken each $12.50 unit to ${formatMoney(unitByRate)}. How much will the Treasury add to the whole bond?`,
    ...asked,
    exact: true,
    hint: 'The promise is twice the price. How far short of that is one unit, and how many units are there?',
    steps: ['top-up'],
    finish: {
      title: 'Scale up what is added',
      text: `Each unit gains ${formatMoney(DOUBLED_UNIT.minus(unitByRate))}, and there are ${amount.div(EE_UNIT)} of them. That makes ${textOf(asked.worked, 'top-up')}.`,
    },
    lines: [
      line('Added to one unit', 'money', `gap = 25 - ${unitByRate}`),
      line('Added to the bond', 'money', `added = ${amount} / 12.5 * gap`),
    ],
  };
}

function afterTwenty(random: Random): Draft {
  const asked = ask('value', drawHolding(random, SINCE_2008, DOUBLES_AT + 6));
  const [{ amount, issued }, rate] = [asked.worked.values, valueOf(asked.worked, 'fixed-rate')];
  return {
    text: `Your aunt paid ${dollars(amount)} for an EE bond in ${monthName(issued)}. Its rate of ${percent(rate)} is too low to double it in twenty years. If that rate continues, what will it be worth six months after its twentieth birthday?`,
    ...asked,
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
  };
}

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
    comparison,
  ],
} satisfies Topic;
