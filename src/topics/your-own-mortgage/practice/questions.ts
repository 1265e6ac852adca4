import { type Decimal, ONE } from '../../../engine/basics/decimal';
import type { BrokenMortgage } from '../../../engine/loans/prepayment-charge';
import penalty from '../mortgage-penalty/definition';
import plan from '../mortgage-plan/definition';
import {
  asking,
  dollars,
  type Draft,
  estimate,
  findTheError,
  line,
  percent,
  type Random,
  type Topic,
  valueOf,
} from '../../../kit/questions';
import penaltySlips from '../mortgage-penalty/slips';
import planSlips from '../mortgage-plan/slips';
import comparison from './comparison';
import { drawStatement, type Statement, statementText } from './statement';

const [askPlan, askPenalty] = [asking(plan, planSlips), asking(penalty, penaltySlips)];

function owedDraft(statement: Statement, question: string, lump?: Decimal): Draft {
  const { principal, rate, payment } = statement;
  const paid = payment.plus(lump ?? 0);
  const lumps = lump ? [{ number: 1, amount: lump }] : [];
  return {
    text: `${statementText(statement)} ${question}`,
    ...askPlan('owed', { ...statement, lumps, after: ONE }),
    hint: 'A month adds its interest first. Then everything that you pay comes off.',
    steps: ['equivalent-rate', 'first-interest', 'owed'],
    retold: { owed: 'Add that interest to the balance, and take off all that was paid.' },
    lines: [
      line('Rate for one month', 'factor', `i = (1 + ${rate}/2)^(1/6) - 1`, {
        'divided-by-12': `${rate} / 12`,
      }),
      line('The month’s interest', 'money', `I = ${principal} * i`),
      line('Amount still owed', 'money', `B = ${principal} + I - ${payment}${lump ? ` - ${lump}` : ''}`, {
        'no-interest': `${principal} - ${paid}`,
      }),
    ],
  };
}

const nextBalance = (random: Random): Draft =>
  owedDraft(drawStatement(random), 'What is owed just after the next payment, a month from now?');

function withLump(random: Random): Draft {
  const lump = random.amount(5000, 30000, 1000);
  const question = `You add a lump sum of ${dollars(lump)} to the next payment, a month from now. What is owed just after it?`;
  return owedDraft(drawStatement(random), question, lump);
}

function charge(random: Random): Draft {
  const rate = random.rate(4.5, 6.5, 0.05);
  const loan: BrokenMortgage = {
    principal: random.amount(150000, 480000, 5000),
    rate,
    comparison: rate.minus(random.rate(0.3, 2, 0.05)),
    months: random.amount(9, 48, 3),
  };
  const { principal, comparison, months } = loan;
  const asked = askPenalty('charge', loan);
  const [lesser, greater] = valueOf(asked.worked, 'three-months').gt(valueOf(asked.worked, 'differential'))
    ? (['differential', 'three-months'] as const)
    : (['three-months', 'differential'] as const);
  return {
    text: `You repay a ${dollars(principal)} mortgage at ${percent(rate)} with ${months} months left in its term. The lender’s comparison rate is ${percent(comparison)}. It charges the greater of three months’ interest and the interest rate differential, both as simple interest. What is the charge?`,
    ...asked,
    hint: 'Work out both amounts. The differential runs on the gap between the rates, for the time left.',
    // The greater comes last, so that no hint works it out.
    steps: [lesser, greater],
    retold: { [greater]: 'Now work out the other amount. It is the greater, so it is the charge.' },
    lines: [
      line('Three months’ interest', 'money', `T = ${principal} * ${rate} / 4`),
      line('The differential', 'money', `D = ${principal} * (${rate} - ${comparison}) * ${months} / 12`),
      line('The charge', 'money', 'C = max(T, D)'),
    ],
  };
}

export default {
  id: 'your-own-mortgage',
  summary:
    'Carry a statement’s balance forward, with and without a lump sum, and estimate a prepayment charge.',
  kinds: [
    { id: 'next-balance', name: 'The next balance', draft: nextBalance },
    comparison,
    { id: 'lump', name: 'The balance after a lump sum', draft: withLump },
    findTheError(nextBalance),
    { id: 'charge', name: 'A prepayment charge', draft: charge },
    estimate(charge, {
      how: 'Take a quarter of a year’s interest. Then take the gap in the rates, on the balance, for the years left. Keep the greater.',
      slips: ['whole-rate', 'lesser-taken', 'both-added'],
    }),
  ],
} satisfies Topic;
