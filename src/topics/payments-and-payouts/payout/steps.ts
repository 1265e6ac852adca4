import { type Payout, type PayoutUnknown, waitGrowth } from '../../../engine/time-value/payout';
import { currency } from '../../../numbers/currency';
import { formatAmount, formatMoney, formatTerm } from '../../../numbers/format';
import type { Step } from '../../../kit/example/outcome';
import {
  annuityStep,
  factorValues,
  periodRateStep,
  workingFactor,
  yearlyRateStep,
} from '../../../kit/subjects/time-value/steps';
import { working, workingMoney } from '../../../kit/example/wording';

type PayoutStep = Step<'answer' | 'opening' | 'period-rate' | 'total-interest'>;

/** After a wait, the payments answer to the balance B, not to the principal. */
const byWait = (formula: string, { plan }: Payout): string =>
  plan.wait.isZero() ? formula : `${formula}-wait`;

function waitSteps({ plan }: Payout, step: PayoutStep): PayoutStep[] {
  if (plan.wait.isZero()) return [];
  return [plan.frequency === 'continuous' ? { ...step, formula: `${step.formula}-continuous` } : step];
}

const growThroughWait = (payout: Payout): PayoutStep[] =>
  waitSteps(payout, {
    title: 'Grow it through the wait',
    text: `Nothing is paid for ${formatTerm(payout.plan.wait)}, so the payments must clear the balance B that is there by then.`,
    formula: 'grow',
    reaches: 'opening',
  });

const COUNT: Step = {
  title: 'Count the payments',
  text: 'Multiply the payments in a year by the years.',
  formula: 'periods',
};

const factorSteps = ({ plan, factors }: Payout): PayoutStep[] => [
  periodRateStep(plan),
  COUNT,
  annuityStep(factors),
];

function forYears(payout: Payout): PayoutStep[] {
  const { plan } = payout;
  const title = 'Solve for the number of payments';
  return [
    ...growThroughWait(payout),
    periodRateStep(plan),
    {
      title: 'Find the annuity factor you need',
      text: 'The payments must be worth the whole amount, so divide it by one payment.',
      formula: byWait('factor-needed', payout),
    },
    plan.rate.isZero()
      ? {
          title,
          text: 'At 0% nothing is discounted, so the factor is the number of payments.',
          formula: 'count-flat',
        }
      : {
          title,
          text: 'N is in the exponent of the annuity factor, and a logarithm brings it down.',
          formula: `count-${plan.timing}`,
        },
    {
      title: 'Turn that into years',
      text: 'Divide by the payments in a year.',
      formula: 'years',
      reaches: 'answer',
    },
  ];
}

function forRate(payout: Payout): PayoutStep[] {
  const { plan } = payout;
  const text =
    'No rearranging frees i from the annuity factor a. A higher rate makes the payments worth less, so close in from both sides until they are worth the starting amount.';
  return [
    COUNT,
    { title: 'Search for the rate', text, formula: 'search', reaches: 'period-rate' },
    annuityStep(payout.factors),
    {
      title: 'Check it',
      text: `At that rate the payments${plan.wait.isZero() ? '' : ', taken back through the wait,'} are worth the starting amount.`,
      formula: byWait('check', payout),
    },
    yearlyRateStep(plan),
  ];
}

const SOLVING: Record<PayoutUnknown, (payout: Payout) => PayoutStep[]> = {
  payment: (payout) => [
    ...growThroughWait(payout),
    ...factorSteps(payout),
    {
      title: 'Solve for the payment',
      text: `Payments of M are worth M times the factor, and that must be the whole amount. Divide, and round to the ${currency.cent}.`,
      formula: byWait('payment', payout),
      reaches: 'answer',
    },
  ],
  principal: (payout) => [
    ...factorSteps(payout),
    {
      title: 'Value the payments',
      text: 'Multiply one payment by the factor.',
      formula: byWait('value', payout),
      reaches: payout.plan.wait.isZero() ? 'answer' : 'opening',
    },
    ...waitSteps(payout, {
      title: 'Take it back through the wait',
      text: `B is not needed for ${formatTerm(payout.plan.wait)}, so divide by what a ${currency.unit} becomes in that time.`,
      formula: 'discount',
      reaches: 'answer',
    }),
  ],
  years: forYears,
  rate: forRate,
};

export function stepsOf(payout: Payout, unknown: PayoutUnknown): PayoutStep[] {
  const { plan, factors, opening, ledger } = payout;
  const values = {
    ...factorValues(factors),
    principal: formatAmount(plan.principal),
    payment: formatAmount(plan.payment),
    years: working(plan.years, 6),
    B: workingMoney(opening),
    W: workingFactor(waitGrowth(plan)),
    earlier: String(ledger.length - 1),
    m: String(plan.perYear),
    'all-payments': formatMoney(ledger.paidThrough(ledger.length)),
  };
  const last = formatMoney(ledger.row(ledger.length).payment);
  const interest: PayoutStep = {
    title: 'Find the interest',
    text: `Add up the payments, with the last as the table has it, ${last}, and take away the starting amount.`,
    formula: 'interest',
    reaches: 'total-interest',
  };
  return [...SOLVING[unknown](payout), interest].map((step) => ({ ...step, values }));
}
