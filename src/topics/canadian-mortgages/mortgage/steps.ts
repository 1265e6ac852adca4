import { Decimal } from '../../../engine/basics/decimal';
import {
  type LevelPayment,
  type Mortgage,
  type MortgageTerms,
  type Renewal,
  SCHEDULES,
} from '../../../engine/loans/mortgage';
import { formatMoney, formatPercent, formatTerm } from '../../../numbers/format';
import type { FormulaUse, Step } from '../../../kit/example/outcome';
import { firstPaymentStep, paymentCount } from '../../../kit/subjects/mortgage/steps';
import { working, workingMoney } from '../../../kit/example/wording';

const PERIOD_NAMES: Record<number, string> = {
  12: 'a month',
  24: 'half a month',
  26: 'two weeks',
  52: 'a week',
};

type MortgageStep = Step<'period-rate' | 'payment' | 'renewal-payment'>;

function periodRateStep(
  { rate, frequency, schedule }: MortgageTerms,
  perYear: number,
  periodRate: Decimal,
): MortgageStep {
  const stated = `${formatPercent(rate.div(frequency))} a ${frequency === 2 ? 'half-year' : 'month'}`;
  const matches = frequency === perYear;
  return {
    title: `Find the rate for ${PERIOD_NAMES[perYear]}`,
    text: matches
      ? 'The rate compounds monthly already, so dividing it by 12 is enough.'
      : `With m = ${perYear} periods a year, this is the rate that compounds to the same thing as ${stated}.`,
    formula: matches ? 'divided-rate' : 'equivalent-rate',
    reaches: perYear === SCHEDULES[schedule].perYear ? 'period-rate' : undefined,
    values: { m: String(perYear), i: working(periodRate, 12) },
  };
}

/** At 0% the payment formula is 0/0, and the debt is simply shared out. */
function levelFormula(name: string, debt: Decimal, level: LevelPayment): FormulaUse {
  return {
    formula: level.periodRate.isZero() ? `flat-${name}` : name,
    values: {
      debt: formatMoney(debt),
      i: working(level.periodRate, 12),
      base: working(level.periodRate.plus(1), 12),
      periods: working(level.periods, 6),
      unrounded: workingMoney(level.unrounded),
      level: formatMoney(level.payment),
    },
  };
}

function paymentSteps(terms: MortgageTerms, loan: Mortgage): MortgageStep[] {
  const { monthlyDivisor } = SCHEDULES[terms.schedule];
  const perYear = monthlyDivisor ? 12 : loan.perYear;
  const steps: MortgageStep[] = [
    periodRateStep(terms, perYear, loan.level.periodRate),
    {
      title: 'Count the payments',
      text: monthlyDivisor
        ? 'An accelerated schedule starts from the monthly one, so count the months in the amortization.'
        : `Use the amortization, which is the whole time to pay it off, not the term, at ${perYear} payments a year.`,
      formula: 'periods',
      values: { m: String(perYear), periods: working(loan.level.periods, 6) },
    },
    {
      title: monthlyDivisor ? 'Find the monthly payment' : 'Find the payment',
      text: `This is the level amount that brings the debt to zero on time, rounded ${terms.rounding === 'up' ? 'up ' : ''}to the cent.`,
      ...levelFormula('payment', terms.principal, loan.level),
      reaches: 'payment',
    },
  ];
  if (!monthlyDivisor) return steps;
  return [
    ...steps,
    {
      title: 'Accelerate it',
      text: `Pay ${monthlyDivisor === 2 ? 'half' : 'a quarter'} of that ${loan.perYear} times a year, which comes to 13 monthly payments.`,
      formula: terms.rounding === 'up' ? 'accelerated-up' : 'accelerated',
      reaches: 'payment',
      values: {
        level: formatMoney(loan.level.payment),
        divisor: String(monthlyDivisor),
        unrounded: workingMoney(loan.level.payment.div(monthlyDivisor)),
      },
    },
    periodRateStep(terms, loan.perYear, loan.periodRate),
  ];
}

function ledgerSteps(loan: Mortgage): Step[] {
  return [
    firstPaymentStep(loan),
    {
      title: 'Add up the interest',
      text: `Repeat that on each new balance until it is zero, which takes ${paymentCount(loan.payments)}, and subtract what you borrowed.`,
      formula: 'total-interest',
      values: {
        earlier: working(new Decimal(Math.max(loan.payments - 1, 0))),
        paid: formatMoney(loan.ledger.paidThrough(1)),
        'all-payments': formatMoney(loan.totalPaid),
      },
    },
    {
      title: 'Find what is owed after the term',
      text: `The term holds ${paymentCount(loan.termPayments)}, so add up the interest and the amounts paid that far in the table.`,
      formula: 'term-balance',
    },
  ];
}

function renewalStep({ terms, level, payment }: Renewal): MortgageStep {
  const accelerated = SCHEDULES[terms.schedule].monthlyDivisor
    ? `, and accelerate that monthly payment to ${formatMoney(payment)}`
    : '';
  return {
    title: 'Renew',
    text: `Repeat steps 1 to 3 for the balance B, at ${formatPercent(terms.rate)}, over the ${formatTerm(terms.years)} left${accelerated}.`,
    ...levelFormula('renewal', terms.principal, level),
    reaches: 'renewal-payment',
  };
}

export function mortgageSteps(terms: MortgageTerms, loan: Mortgage, renewed?: Renewal): MortgageStep[] {
  return [...paymentSteps(terms, loan), ...ledgerSteps(loan), ...(renewed ? [renewalStep(renewed)] : [])];
}
