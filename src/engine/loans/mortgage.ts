import { interestInCents } from '../basics/cents';
import { Decimal, toCents, trim } from '../basics/decimal';
import { periodCount } from '../growth/growth';
import { type LoanLedger, loanLedger } from './loan-ledger';
import { equivalentRate } from '../growth/equivalent-rate';
import { growthAt, paymentAt } from '../growth/per-period';

export type Schedule =
  'monthly' | 'semi-monthly' | 'biweekly' | 'weekly' | 'accelerated-biweekly' | 'accelerated-weekly';

/** An accelerated schedule pays the monthly payment over `monthlyDivisor`, which makes 13 of them a year. */
export const SCHEDULES: Record<Schedule, { perYear: number; monthlyDivisor?: number }> = {
  monthly: { perYear: 12 },
  'semi-monthly': { perYear: 24 },
  biweekly: { perYear: 26 },
  weekly: { perYear: 52 },
  'accelerated-biweekly': { perYear: 26, monthlyDivisor: 2 },
  'accelerated-weekly': { perYear: 52, monthlyDivisor: 4 },
};

export type PaymentRounding = 'nearest' | 'up';

export interface MortgageTerms {
  principal: Decimal;
  rate: Decimal;
  /** Compoundings a year: 2 in Canada, 12 in the US. */
  frequency: number;
  /** The amortization: the time over which the loan would be paid off. */
  years: Decimal;
  /** Years until the rate is renewed. */
  term: Decimal;
  schedule: Schedule;
  /** Added to every payment. */
  extra: Decimal;
  rounding: PaymentRounding;
}

/** The payment formula, P i / (1 - (1 + i)^-N). */
export interface LevelPayment {
  periodRate: Decimal;
  /** N, which has a fraction if the amortization ends between payments. */
  periods: Decimal;
  /** (1 + i)^N. */
  growth: Decimal;
  unrounded: Decimal;
  payment: Decimal;
}

export interface Mortgage {
  perYear: number;
  periodRate: Decimal;
  /** Where the payment comes from: on an accelerated schedule, this is the monthly payment. */
  level: LevelPayment;
  /** Without `extra`. */
  payment: Decimal;
  payments: number;
  lastPayment: Decimal;
  /** The last payment is over twice the others: at extreme rates, a rounded payment barely covers the interest. */
  endsInBalloon: boolean;
  payoffYears: Decimal;
  totalPaid: Decimal;
  totalInterest: Decimal;
  /** The payments made within the term. */
  termPayments: number;
  termInterest: Decimal;
  termBalance: Decimal;
  ledger: LoanLedger;
}

export interface Renewal extends Mortgage {
  /** The new loan: what is still owed, the new rate and the time left. */
  terms: MortgageTerms;
}

export function roundPayment(amount: Decimal, rounding: PaymentRounding): Decimal {
  return rounding === 'up' ? trim(amount).toDecimalPlaces(2, Decimal.ROUND_UP) : toCents(amount);
}

function levelPayment(terms: MortgageTerms, perYear: number): LevelPayment {
  const rate = equivalentRate(terms.rate, terms.frequency, perYear);
  // Over less than one period, the formula would ask for more than is owed.
  const periods = Decimal.max(periodCount(terms.years, perYear), 1);
  const growth = growthAt(rate, periods);
  const unrounded = paymentAt(terms.principal, rate, periods, growth);
  return { periodRate: rate, periods, growth, unrounded, payment: roundPayment(unrounded, terms.rounding) };
}

/** `levelFor` gives the level payment for a number of payments a year. */
function payDown(terms: MortgageTerms, levelFor: (perYear: number) => LevelPayment): Mortgage {
  const { rate, frequency } = terms;
  const { perYear, monthlyDivisor } = SCHEDULES[terms.schedule];
  const level = levelFor(monthlyDivisor ? 12 : perYear);
  const payment = roundPayment(level.payment.div(monthlyDivisor ?? 1), terms.rounding);
  const ownRate = monthlyDivisor ? levelFor(perYear).periodRate : level.periodRate;
  const interestOn = frequency === perYear ? interestInCents(rate, perYear) : interestInCents(trim(ownRate));

  const outlay = payment.plus(terms.extra);
  const mostPayments = periodCount(terms.years, perYear).ceil().toNumber();
  const ledger = loanLedger(terms.principal, outlay, interestOn, mostPayments);
  const payments = ledger.length;
  const lastPayment = ledger.row(payments).payment;
  const termPayments = terms.term.gte(terms.years)
    ? payments
    : Math.min(periodCount(terms.term, perYear).floor().toNumber(), payments);
  return {
    perYear,
    periodRate: ownRate,
    level,
    payment,
    payments,
    lastPayment,
    endsInBalloon: lastPayment.gt(outlay.times(2)),
    payoffYears: new Decimal(payments).div(perYear),
    totalPaid: ledger.paidThrough(payments),
    totalInterest: ledger.interestThrough(payments),
    termPayments,
    termInterest: ledger.interestThrough(termPayments),
    termBalance: ledger.balanceAfter(termPayments),
    ledger,
  };
}

export function mortgage(terms: MortgageTerms): Mortgage {
  return payDown(terms, (perYear) => levelPayment(terms, perYear));
}

/** The same loan on any of the six schedules, each worked out once. They share four period rates, and so their roots. */
export function bySchedule(terms: MortgageTerms): (schedule: Schedule) => Mortgage {
  const levels: Record<number, LevelPayment> = {};
  const loans: Partial<Record<Schedule, Mortgage>> = {};
  const levelFor = (perYear: number): LevelPayment => (levels[perYear] ??= levelPayment(terms, perYear));
  return (schedule) => (loans[schedule] ??= payDown({ ...terms, schedule }, levelFor));
}

/** Spreads what is owed after the term over the rest of the amortization at a new rate. Undefined if it is paid off. */
export function renewal(terms: MortgageTerms, first: Mortgage, rate: Decimal): Renewal | undefined {
  if (first.termBalance.isZero()) return undefined;
  // The balance is as of the term's last payment, so the time left is counted from there too.
  const years = terms.years.minus(new Decimal(first.termPayments).div(first.perYear));
  const renewed = { ...terms, principal: first.termBalance, rate, years };
  return { ...mortgage(renewed), terms: renewed };
}
