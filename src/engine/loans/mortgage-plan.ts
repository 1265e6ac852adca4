import { type Answer, noAnswer } from '../basics/answer';
import { carryingFractions, interestInCents } from '../basics/cents';
import { Decimal, trim } from '../basics/decimal';
import { type LoanLedger, loanLedger, type Lump } from './loan-ledger';
import { rationalPower } from '../basics/power';

// A mortgage as a statement gives it: the payment is known, and the ledger runs until nothing is owed.

export type PlanSchedule = 'monthly' | 'semi-monthly' | 'biweekly' | 'weekly';

/** Whether a year has 26 or 52 payment periods, or as many as fit in 365.25 days. */
export type YearRule = 'counted' | 'calendar';

export type CentsRule = 'rounded' | 'carried';

export const PLAN_SCHEDULES: Record<PlanSchedule, { perYear: number; days?: number }> = {
  monthly: { perYear: 12 },
  'semi-monthly': { perYear: 24 },
  biweekly: { perYear: 26, days: 14 },
  weekly: { perYear: 52, days: 7 },
};

export const LONGEST_PLAN_YEARS = 100;

const DAYS_IN_FOUR_YEARS = 1461;

export interface PlanTerms {
  principal: Decimal;
  rate: Decimal;
  frequency: number;
  schedule: PlanSchedule;
  payment: Decimal;
  lumps: Lump[];
  year: YearRule;
  cents: CentsRule;
}

export interface PlanPeriods {
  perYear: Decimal;
  periodRate: Decimal;
  /** As many as fit in the longest plan. */
  mostPayments: number;
}

export interface Plan extends PlanPeriods {
  ledger: LoanLedger;
  payments: number;
  totalInterest: Decimal;
  /** To the last payment, a part month counting as one. */
  months: number;
}

export function planPeriods({ rate, frequency, schedule, year }: PlanTerms): PlanPeriods {
  const { perYear: counted, days } = PLAN_SCHEDULES[schedule];
  const [periods, years] = days && year === 'calendar' ? [DAYS_IN_FOUR_YEARS, 4 * days] : [counted, 1];
  return {
    perYear: new Decimal(periods).div(years),
    periodRate: rationalPower(rate.div(frequency).plus(1), frequency * years, periods).minus(1),
    mostPayments: Math.floor((LONGEST_PLAN_YEARS * periods) / years),
  };
}

export function mortgagePlan(terms: PlanTerms): Answer<Plan, 'never-repaid' | 'too-long'> {
  const { principal, rate, frequency, payment, lumps, cents } = terms;
  const periods = planPeriods(terms);
  const { perYear, periodRate, mostPayments } = periods;
  const rounded = perYear.eq(frequency)
    ? interestInCents(rate, frequency)
    : interestInCents(trim(periodRate));
  const interestOn = cents === 'carried' ? carryingFractions(rounded) : rounded;
  const ledger = loanLedger(principal, payment, interestOn, mostPayments + 1, lumps);
  const payments = ledger.length;
  if (payments > mostPayments)
    return noAnswer(ledger.row(payments).interest.gte(payment) ? 'never-repaid' : 'too-long');
  return {
    ok: true,
    ...periods,
    ledger,
    payments,
    totalInterest: ledger.interestThrough(payments),
    months: trim(new Decimal(payments * 12).div(perYear))
      .ceil()
      .toNumber(),
  };
}
