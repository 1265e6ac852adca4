import { type Decimal, ONE, ZERO } from '../../../engine/basics/decimal';
import type { RateFrom } from '../../../engine/time-value/rate-path';
import type { Flow } from '../../../engine/time-value/timeline';
import example from '../timeline/definition';
import type { Timeline } from '../timeline/inputs';
import {
  resultAt,
  compounded,
  dollars,
  type Draft,
  estimate,
  findTheError,
  line,
  type Random,
  type Side,
  span,
  type Topic,
  whichIsLarger,
  type WorkingLine,
} from '../../../kit/questions';
import type { Slip } from '../../../kit/slips/slip';
import { answerBy, moverFor, movingSlips } from '../timeline/timeline-slips';

const due = (when: Decimal, amount: Decimal): Flow => ({ when, amount, unknown: false });
const payX = (when: Decimal): Flow => ({ when, amount: ONE.neg(), unknown: true });
const semiannual = (rate: Decimal): RateFrom => ({ from: ZERO, rate, frequency: 2 });

const rateLine = (rate: Decimal): WorkingLine =>
  line('Rate for one half-year', 'factor', `i = ${rate} / 2`, { 'rate-not-halved': `${rate}` });

/** An amount moved at i a half-year: "4000 * (1 + i)^2". */
function movedSum(amount: Decimal, when: Decimal, at: Decimal, sign = when.gt(at) ? '/' : '*'): string {
  return `${amount} ${sign} (1 + i)^${at.minus(when).abs().times(2)}`;
}

/** The first step finds the growth, and the second moves the first amount. */
function posed(timeline: Timeline, ...own: Slip[]): Pick<Draft, 'worked' | 'result' | 'slips'> {
  const slips = [...own, ...movingSlips(timeline)];
  return {
    ...resultAt(example, 'answer', timeline),
    slips: slips.map((slip) => ({ step: slip.id === 'rate-not-halved' ? 1 : 2, ...slip })),
  };
}

function settle(random: Random): Draft {
  const [first, second] = [random.amount(1000, 9000, 500), random.amount(1000, 9000, 500)];
  const rate = random.rate(3, 9, 0.5);
  const early = random.amount(2, 4, 1);
  const at = early.plus(random.whole(1, 3));
  const late = at.plus(random.whole(1, 4));
  const draft = posed({ flows: [due(early, first), due(late, second)], rates: [semiannual(rate)], at });
  return {
    text: `A customer owes you ${dollars(first)} in ${span(early)} and ${dollars(second)} in ${span(late)}, and asks to settle both with one payment in ${span(at)}. Money earns ${compounded(rate)}. What payment is fair?`,
    hint: 'Take the date of the one payment as the focal date. One debt moves forward to it, and the other moves back.',
    ...draft,
    slips: draft.slips.map((slip) => (slip.id === 'moved-wrong-way' ? { ...slip, step: 3 } : slip)),
    lines: [
      rateLine(rate),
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
    ...posed({ flows: [due(early, first), due(late, second)], rates: [semiannual(rate)], at: ZERO }),
    lines: [
      rateLine(rate),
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
    ...posed(
      { flows: [due(ZERO, loan), due(when, repaid.neg())], rates: [semiannual(rate)], at },
      {
        id: 'payment-not-moved',
        name: 'Repayment not moved',
        advice:
          'That grows the loan but leaves the repayment at its face. Paying early saves interest, so move it forward too.',
        value: loan.times(moverFor([semiannual(rate)], at)(ZERO)).minus(repaid),
        step: 3,
      },
    ),
    lines: [
      rateLine(rate),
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
    ...posed(
      { flows: [payX(early), payX(late), due(ZERO, loan)], rates: [semiannual(rate)], at: ZERO },
      {
        id: 'final-debt-halved',
        name: 'Final debt halved',
        advice:
          'That halves what the loan would grow to by the last date. The first payment comes sooner, so it counts for more.',
        value: loan.times(moverFor([semiannual(rate)], late)(ZERO)).div(2),
      },
    ),
    lines: [
      rateLine(rate),
      line(
        'What $1 on each date is worth today',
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
  const timeline = { flows: [due(ZERO, loan)], rates: [semiannual(before), second], at };
  const throughout = (which: string, rate: RateFrom): Slip => ({
    id: `${which}-rate-throughout`,
    name: `The ${which} rate throughout`,
    advice: `That uses the ${which} rate for the whole time. Stop at the change, and go on from there at the new rate.`,
    value: answerBy(timeline, moverFor([{ ...rate, from: ZERO }], at)),
    step: 3,
  });
  return {
    text: `You borrow ${dollars(loan)} and make no payments. The rate is ${compounded(before)} for the first ${span(from)}, and ${compounded(after, 4)} after that. What do you owe ${span(at)} after you borrowed?`,
    hint: 'Move the loan in two hops: to the date of the change at the first rate, and on from there at the second.',
    ...posed(timeline, throughout('first', semiannual(before)), throughout('second', second)),
    steps: [1, 2, 3],
    lines: [
      line('Owed at the change', 'money', `B = ${loan} * (1 + ${before}/2)^${from.times(2)}`),
      line('Owed at the end', 'money', `A = B * (1 + ${after}/4)^${at.minus(from).times(4)}`),
    ],
  };
}

const soonerOrLarger = whichIsLarger((random) => {
  const [amount, rate] = [random.amount(2000, 20000, 1000), random.rate(4, 10, 0.5)];
  const [early, wait] = [random.amount(2, 5, 1), random.amount(4, 24, 1)];
  const side = (name: string, size: Decimal, when: Decimal): Side => ({
    name,
    ...resultAt(example, 'answer', { flows: [due(when, size)], rates: [semiannual(rate)], at: ZERO }),
    sum: `${size} / (1 + ${rate}/2)^${when.times(2)}`,
  });
  return {
    text: `You can have ${dollars(amount)} in ${span(early)}, or ${dollars(amount.times(2))} in ${span(early.plus(wait))}. Money earns ${compounded(rate)}. Which is worth more today?`,
    hint: 'Any focal date will do. Would the sooner amount double by the later date? The rule of 72 will tell you.',
    sides: [
      side('The sooner amount', amount, early),
      side('The later amount', amount.times(2), early.plus(wait)),
    ],
    because: ['it would more than double during the wait', 'the wait is too short for money to double'],
    wrong: [
      {
        id: 'face-compared',
        name: 'Amounts compared at their face',
        picks: 1,
        because: 'more dollars are worth more, whatever their date',
        reply: 'Dollars on different dates cannot be compared as they stand. Move both to one date first.',
      },
      {
        id: 'sooner-always-wins',
        name: 'Sooner always wins',
        picks: 0,
        because: 'money that comes sooner is always worth more',
        reply: 'That holds for equal amounts. A later amount can be large enough to pay for the wait.',
      },
    ],
    // Too near a doubling to judge in one's head.
    unusable: rate.times(wait).minus(0.7).abs().lt(0.12),
  };
});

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
    soonerOrLarger,
    { id: 'rate-change', name: 'A change of rate', draft: rateChange },
  ],
} satisfies Topic;
