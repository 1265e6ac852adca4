import { amountText } from '../../../kit/example/wording';
import { type Decimal, ONE, ZERO } from '../../../engine/basics/decimal';
import type { RateFrom } from '../../../engine/time-value/rate-path';
import {
  asking,
  compounded,
  dollars,
  type Draft,
  estimate,
  findTheError,
  line,
  type Random,
  span,
  type Topic,
} from '../../../kit/questions';
import { periodRateLine } from '../../../kit/questions/lines/growth-lines';
import example from '../timeline/definition';
import slips from '../timeline/slips';
import comparison from './comparison';
import { due, payX, semiannual } from './rows';

const ask = asking(example, slips);

/** An amount moved at i a half-year: "4000 * (1 + i)^2". */
function movedSum(amount: Decimal, when: Decimal, at: Decimal, sign = when.gt(at) ? '/' : '*'): string {
  return `${amount} ${sign} (1 + i)^${at.minus(when).abs().times(2)}`;
}

function settle(random: Random): Draft {
  const [first, second] = [random.amount(1000, 9000, 500), random.amount(1000, 9000, 500)];
  const rate = random.rate(3, 9, 0.5);
  const early = random.amount(2, 4, 1);
  const at = early.plus(random.whole(1, 3));
  const late = at.plus(random.whole(1, 4));
  return {
    text: `A customer owes you ${dollars(first)} in ${span(early)} and ${dollars(second)} in ${span(late)}, and asks to settle both with one payment in ${span(at)}. Money earns ${compounded(rate)}. What payment is fair?`,
    hint: 'Take the date of the one payment as the focal date. One debt moves forward to it, and the other moves back.',
    ...ask('answer', { flows: [due(early, first), due(late, second)], rates: [semiannual(rate)], at }),
    lines: [
      periodRateLine(rate),
      line('First debt, moved', 'money', `A = ${movedSum(first, early, at)}`),
      line('Second debt, moved', 'money', `B = ${movedSum(second, late, at)}`, {
        'moved-wrong-way': movedSum(second, late, at, '*'),
      }),
      line('Payment', 'money', 'x = A + B', { 'no-interest': `${first} + ${second}` }),
    ],
  };
}

function worthToday(random: Random): Draft {
  const [first, second] = [random.amount(5000, 30000, 5000), random.amount(10000, 60000, 5000)];
  const rate = random.rate(5, 9, 0.5);
  const early = random.amount(8, 12, 1);
  const late = early.times(2);
  return {
    text: `A trust will pay you ${dollars(first)} in ${span(early)} and ${dollars(second)} in ${span(late)}. Money earns ${compounded(rate)}. What are the two payments worth today?`,
    hint: 'The focal date is today, so both payments move back, each by its own number of half-years.',
    ...ask('answer', { flows: [due(early, first), due(late, second)], rates: [semiannual(rate)], at: ZERO }),
    lines: [
      periodRateLine(rate),
      line('First payment, today', 'money', `A = ${movedSum(first, early, ZERO)}`),
      line('Second payment, today', 'money', `B = ${movedSum(second, late, ZERO)}`),
      line('Together', 'money', 'x = A + B'),
    ],
  };
}

function stillOwed(random: Random): Draft {
  const [loan, repaid] = [random.amount(8000, 20000, 500), random.amount(1000, 5000, 250)];
  const rate = random.rate(4, 10, 0.5);
  const when = random.amount(2, 4, 1);
  const at = when.plus(random.whole(1, 5));
  return {
    text: `You borrow ${dollars(loan)} at ${compounded(rate)}, and repay ${dollars(repaid)} after ${span(when)}. What do you owe ${span(at)} after you borrowed?`,
    hint: 'Move the loan and the repayment forward to the last date, and take one from the other.',
    ...ask('answer', { flows: [due(ZERO, loan), due(when, repaid.neg())], rates: [semiannual(rate)], at }),
    lines: [
      periodRateLine(rate),
      line('Loan, moved', 'money', `A = ${movedSum(loan, ZERO, at)}`),
      line('Repayment, moved', 'money', `M = ${movedSum(repaid, when, at)}`),
      line('Still owed', 'money', 'B = A - M'),
    ],
  };
}

function equalPayments(random: Random): Draft {
  const [loan, rate] = [random.amount(3000, 15000, 500), random.rate(4, 10, 0.5)];
  const early = random.amount(2, 3, 1);
  const late = early.plus(random.whole(1, 4));
  return {
    text: `You borrow ${dollars(loan)} at ${compounded(rate)}. You will clear it with two equal payments, one in ${span(early)} and one in ${span(late)}. How large is each?`,
    hint: 'Call each payment x, and move both back to today. Together they must be worth the loan.',
    ...ask('answer', {
      flows: [payX(early), payX(late), due(ZERO, loan)],
      rates: [semiannual(rate)],
      at: ZERO,
    }),
    lines: [
      periodRateLine(rate),
      line(
        `What ${amountText(1)} on each date is worth today`,
        'factor',
        `F = ${movedSum(ONE, early, ZERO)} + ${movedSum(ONE, late, ZERO)}`,
      ),
      line('Each payment', 'money', `x = ${loan} / F`),
    ],
  };
}

function rateChange(random: Random): Draft {
  const [loan, before] = [random.amount(2000, 15000, 500), random.rate(3, 6, 0.5)];
  const after = before.plus(random.rate(1, 4, 1));
  const from = random.amount(2, 5, 1);
  const at = from.plus(random.whole(2, 5));
  const second: RateFrom = { from, rate: after, frequency: 4 };
  return {
    text: `You borrow ${dollars(loan)} and make no payments. The rate is ${compounded(before)} for the first ${span(from)}, and ${compounded(after, 4)} after that. What do you owe ${span(at)} after you borrowed?`,
    hint: 'Move the loan in two hops: to the date of the change at the first rate, and on from there at the second.',
    ...ask('answer', { flows: [due(ZERO, loan)], rates: [semiannual(before), second], at }),
    steps: [1, 2, 3],
    lines: [
      line('Owed at the change', 'money', `B = ${loan} * (1 + ${before}/2)^${from.times(2)}`),
      line('Owed at the end', 'money', `A = B * (1 + ${after}/4)^${at.minus(from).times(4)}`),
    ],
  };
}

export default {
  id: 'timelines',
  summary: 'Move amounts to a focal date, and solve an equation of value.',
  kinds: [
    { id: 'settle', name: 'One payment for two debts', draft: settle },
    { id: 'worth-today', name: 'Worth today', draft: worthToday },
    estimate(worthToday, {
      how: 'Divide 72 by the yearly percent to get the years that one doubling takes, and halve each payment once for each doubling before it.',
      slips: ['no-interest', 'moved-wrong-way', 'periods-not-doubled', 'rate-not-halved'],
    }),
    { id: 'still-owed', name: 'Owed after a repayment', draft: stillOwed },
    findTheError(settle),
    { id: 'equal-payments', name: 'Two equal payments', draft: equalPayments },
    comparison,
    { id: 'rate-change', name: 'A change of rate', draft: rateChange },
  ],
} satisfies Topic;
