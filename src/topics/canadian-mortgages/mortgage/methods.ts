import { type Decimal, roundHalfUp, toCents, ZERO } from '../../../engine/basics/decimal';
import { growthAt, paymentAt, priceAt } from '../../../engine/growth/per-period';
import {
  type Mortgage,
  mortgage,
  type MortgageTerms,
  renewal,
  roundPayment,
  SCHEDULES,
} from '../../../engine/loans/mortgage';
import { HAND_FACTOR_PLACES } from '../../../engine/savings/deposit-methods';
import { annuityFactor } from '../../../engine/time-value/annuity';
import { timeNeeded } from '../../../engine/time-value/time-value-years';
import type { ValuesOf } from '../../../kit/example/definition';
import {
  BY_EQUAL_PAYMENTS,
  byClosedFormula,
  BY_UNROUNDED_PAYMENT,
  paidByFormula,
} from '../../../kit/slips/loan-methods';
import { alsoRight } from '../../../kit/slips/roundings';
import type { Rounding } from '../../../kit/slips/slip';
import type example from './definition';

// The ledger's results, as they come out by each of the other standard methods.

type Values = ValuesOf<typeof example>;

interface Method {
  cause: string;
  /** What it keeps to six places. */
  shortens?: 'rate' | 'growth';
  keepsPayment?: boolean;
  /** The balance is the worth of the payments left, and the total is the payment times their number. */
  isLevel?: boolean;
}

const SHORT_RATE = 'keeping six decimal places of the rate, as a textbook does';

const methods = (): Method[] => [
  { cause: byClosedFormula() },
  { cause: BY_EQUAL_PAYMENTS, isLevel: true },
  { cause: BY_UNROUNDED_PAYMENT, isLevel: true, keepsPayment: true },
  { cause: 'keeping six decimal places of the growth factor, as a textbook does', shortens: 'growth' },
  { cause: SHORT_RATE, shortens: 'rate' },
  { cause: SHORT_RATE, shortens: 'rate', isLevel: true },
];

interface Reckoning {
  payment: Decimal;
  termBalance: Decimal;
  termInterest: Decimal;
  totalInterest: Decimal;
  lastPayment: Decimal;
}

/** The time that a calculator gives, which counts the smaller last payment as part of one. */
function yearsToRepay(terms: MortgageTerms, perYear: number, outlay: Decimal): Decimal | undefined {
  const amounts = { present: terms.principal, payment: outlay.neg(), future: ZERO };
  return timeNeeded({ ...terms, perYear, timing: 'end' }, amounts).years;
}

function reckon(
  { shortens, keepsPayment, isLevel }: Method,
  terms: MortgageTerms,
  loan: Mortgage,
): Reckoning {
  const { principal, extra, rounding } = terms;
  const { level, perYear, payments, termPayments } = loan;
  const { monthlyDivisor } = SCHEDULES[terms.schedule];
  const kept = (value: Decimal, what: Method['shortens']): Decimal =>
    shortens === what ? roundHalfUp(value, HAND_FACTOR_PLACES) : value;
  const rounded = (amount: Decimal): Decimal => (keepsPayment ? amount : roundPayment(amount, rounding));

  const levelPayment = paymentAt(principal, kept(level.periodRate, 'rate'), level.periods);
  const payment = rounded(rounded(levelPayment).div(monthlyDivisor ?? 1));
  const [outlay, periodRate] = [payment.plus(extra), kept(loan.periodRate, 'rate')];
  const count =
    isLevel && (monthlyDivisor || extra.gt(0))
      ? (yearsToRepay(terms, perYear, outlay)?.times(perYear) ?? level.periods)
      : level.periods;
  const paid = isLevel
    ? outlay.times(count)
    : paidByFormula({ principal, payment: outlay, periodRate }, payments);
  const totalInterest = paid.minus(principal);
  const whole = { payment, totalInterest, lastPayment: paid.minus(outlay.times(payments - 1)) };
  if (loan.termBalance.isZero()) return { ...whole, termBalance: ZERO, termInterest: totalInterest };

  const growth = kept(growthAt(periodRate, termPayments), 'growth');
  const made = ZERO.plus(termPayments);
  const termBalance = isLevel
    ? priceAt(outlay, periodRate, count.minus(made), 0)
    : principal.times(growth).minus(outlay.times(annuityFactor(periodRate, made, growth)));
  return { ...whole, termBalance, termInterest: outlay.times(made).plus(termBalance).minus(principal) };
}

export function byEachMethod(terms: MortgageTerms, result: keyof Reckoning): Rounding[] {
  const loan = mortgage(terms);
  // A method that takes the payments to be equal says nothing of the last one.
  return methods()
    .filter(({ isLevel }) => !(isLevel && result === 'lastPayment'))
    .map((method) => alsoRight(reckon(method, terms, loan)[result], method.cause));
}

/** The interest on one loan less that on another, both found the same way. */
export function interestGaps(first: MortgageTerms, second: MortgageTerms): Rounding[] {
  const others = byEachMethod(second, 'totalInterest');
  return byEachMethod(first, 'totalInterest').map(({ value, cause }, index) =>
    alsoRight(value.minus(others[index]?.value ?? 0), cause),
  );
}

/** The renewed loan's total may be found either way, however its balance was. */
export function afterRenewal(
  values: Values,
  result: (first: Reckoning, renewed: Reckoning) => Decimal,
): Rounding[] {
  const loan = mortgage(values);
  return methods().flatMap((method) => {
    const first = reckon(method, values, loan);
    const termBalance = toCents(first.termBalance);
    const renewed = termBalance.gt(0) && renewal(values, { ...loan, termBalance }, values['renewal-rate']);
    return renewed
      ? [false, true].map((isLevel) =>
          alsoRight(result(first, reckon({ ...method, isLevel }, renewed.terms, renewed)), method.cause),
        )
      : [];
  });
}

export function payoffByFormula(terms: MortgageTerms): Rounding[] {
  const { perYear, payment } = mortgage(terms);
  const years = yearsToRepay(terms, perYear, payment.plus(terms.extra));
  return years
    ? [alsoRight(years, 'solving for N, which counts the smaller last payment as part of one')]
    : [];
}
