import { Decimal, ONE } from '../../../engine/basics/decimal';
import { equivalentRate } from '../../../engine/growth/equivalent-rate';
import type { BrokenMortgage } from '../../../engine/loans/prepayment-charge';
import penalty from '../mortgage-penalty/definition';
import plan from '../mortgage-plan/definition';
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
  type Side,
  type Topic,
  valueOf,
  whichIsLarger,
  work,
  type WorkingLine,
} from '../../../kit/questions';
import { byHand } from '../../../kit/slips/roundings';
import type { Slip } from '../../../kit/slips/slip';
import { nextBalanceSlips, rateSlips } from '../../../kit/slips/mortgage-slips';

type Statement = Record<'principal' | 'rate' | 'payment', Decimal>;

function drawStatement(random: Random): Statement {
  const [principal, rate] = [random.amount(180000, 520000, 1000), random.rate(3.5, 6.5, 0.05)];
  const interest = principal.times(rate).div(12).toNearest(10);
  return { principal, rate, payment: interest.plus(random.amount(500, 1100, 10)) };
}

const statementText = ({ principal, rate, payment }: Statement): string =>
  `A mortgage statement shows ${dollars(principal)} owed at ${compounded(rate)}, with a monthly payment of ${dollars(payment)}.`;

function owedDraft(statement: Statement, question: string, lump?: Decimal): Draft {
  const { principal, rate, payment } = statement;
  const periodRate = equivalentRate(rate, 2, 12);
  const paid = payment.plus(lump ?? 0);
  const owedAt = (monthly: Decimal): Decimal => principal.times(monthly.plus(1)).minus(paid);
  const lumps = lump ? [{ number: 1, amount: lump }] : [];
  return {
    text: `${statementText(statement)} ${question}`,
    ...resultAt(plan, 'owed', { ...statement, lumps, after: ONE }),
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
    roundings: [byHand([periodRate], owedAt)],
    slips: [
      ...rateSlips(rate, owedAt),
      ...nextBalanceSlips({ principal, payment: paid, periodRate }),
      ...lumps.map(({ amount }): Slip => ({
        id: 'lump-a-month-early',
        name: 'Lump sum taken off before the interest',
        advice:
          'The lump sum arrives at the end of the month, so that month’s interest is on the whole balance.',
        value: owedAt(periodRate).minus(amount.times(periodRate)),
      })),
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
  const worked = work(penalty, loan);
  const [three, differential] = [valueOf(worked, 'three-months'), valueOf(worked, 'differential')];
  const [lesser, greater] = three.gt(differential)
    ? (['differential', 'three-months'] as const)
    : (['three-months', 'differential'] as const);
  const lines: WorkingLine[] = [
    line('Three months’ interest', 'money', `T = ${principal} * ${rate} / 4`),
    line('The differential', 'money', `D = ${principal} * (${rate} - ${comparison}) * ${months} / 12`),
    line('The charge', 'money', 'C = max(T, D)'),
  ];
  return {
    text: `You repay a ${dollars(principal)} mortgage at ${percent(rate)} with ${months} months left in its term. The lender’s comparison rate is ${percent(comparison)}. It charges the greater of three months’ interest and the interest rate differential, both as simple interest. What is the charge?`,
    ...resultIn(worked, 'charge'),
    hint: 'Work out both amounts. The differential runs on the gap between the rates, for the time left.',
    // The greater comes last, so that no hint works it out.
    steps: [lesser, greater],
    retold: { [greater]: 'Now work out the other amount. It is the greater, so it is the charge.' },
    lines,
    slips: [
      {
        id: 'whole-rate',
        name: 'Whole rate used for the gap',
        advice:
          'That is all the interest left in the term. The differential uses only the gap between the rates.',
        value: principal.times(rate).times(months).div(12),
        step: 'differential',
      },
      {
        id: 'both-added',
        name: 'The two estimates added',
        advice: 'That adds the two amounts. The charge is only the greater.',
        value: three.plus(differential),
      },
      {
        id: 'lesser-taken',
        name: 'The lesser taken',
        advice: 'That is one of the two amounts. Work out the other, and compare.',
        value: Decimal.min(three, differential),
      },
    ],
  };
}

const earlyOrLate = whichIsLarger((random) => {
  const statement = drawStatement(random);
  const { principal, rate, payment } = statement;
  const [amount, early] = [random.amount(5000, 30000, 1000), random.pick([6, 12, 18])];
  const late = early + random.pick([24, 30, 36]);
  const [ana, ben] = random.pick([
    [early, late],
    [late, early],
  ] as const);
  const growth = (months: number): string => `${rate.div(2).plus(1)}^${months === 1 ? '(1/6)' : months / 6}`;
  const side = (name: string, number: number): Side => ({
    name,
    ...resultAt(plan, 'owed', { ...statement, lumps: [{ number, amount }], cents: 'carried' }),
    sum: `${principal} * ${growth(60)} - ${payment} * (${growth(60)} - 1) / (${growth(1)} - 1) - ${amount} * ${growth(60 - number)}`,
  });
  return {
    text: `${statementText(statement)} Two borrowers have this same loan, and each pays one lump sum of ${dollars(amount)}: Ana with payment ${ana}, and Ben with payment ${ben}. Who owes more after payment 60?`,
    hint: 'They pay the same dollars in all. Whose debt was smaller in between?',
    sides: [side('Ana', ana), side('Ben', ben)],
    because: 'a later lump sum saves less interest',
    wrong: [
      {
        id: 'timing-ignored',
        name: 'Timing of a lump sum ignored',
        picks: 'same',
        because: 'each has paid the same amount by then',
        reply: 'They have, but more of one borrower’s money went to interest while the debt was larger.',
      },
      {
        id: 'early-goes-to-interest',
        name: 'Lump sum split like a payment',
        picks: 'smaller',
        because: 'money paid early in a loan goes mostly to interest',
        reply:
          'That can be true of a regular payment. A lump sum comes off the debt in full, whenever it is paid.',
      },
    ],
  };
});

export default {
  id: 'your-own-mortgage',
  summary:
    'Carry a statement’s balance forward, with and without a lump sum, and estimate a prepayment charge.',
  kinds: [
    { id: 'next-balance', name: 'The next balance', draft: nextBalance },
    earlyOrLate,
    { id: 'lump', name: 'The balance after a lump sum', draft: withLump },
    findTheError(nextBalance),
    { id: 'charge', name: 'A prepayment charge', draft: charge },
    estimate(charge, {
      how: 'Take a quarter of a year’s interest. Then take the gap in the rates, on the balance, for the years left. Keep the greater.',
      slips: ['whole-rate', 'lesser-taken', 'both-added'],
    }),
  ],
} satisfies Topic;
