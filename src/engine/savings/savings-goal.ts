import { type Answer, noAnswer } from '../basics/answer';
import { Decimal, toCents, trim, ZERO } from '../basics/decimal';
import { type Frequency, periodCount } from '../growth/growth';
import { type FoundRate, type SearchFailure, searchRate } from '../basics/rate-search';
import { type FutureValue, futureValue, type SavingsPlan } from './savings';
import { timeNeeded, yearsToGrow } from '../time-value/time-value-years';

export const MOST_YEARS = 100;

export interface FoundAmount {
  /** To the nearest cent, so put back it can miss the goal by a little. */
  amount: Decimal;
  unrounded: Decimal;
  /** The goal, less what the known part of the plan grows to. */
  shortfall: Decimal;
  /** The plan with the unknown amount at zero. */
  known: FutureValue;
}

export interface FoundYears {
  years: Decimal;
  depositRate: Decimal;
  /** d/i, times 1 + i for deposits at the start: the balance plus this grows like a lump sum. 0 at a zero rate. */
  offset: Decimal;
  /** The growth factor needed: (goal + offset)/(principal + offset). 1 at a zero rate. */
  growth: Decimal;
}

export type YearsFailure = 'nothing-invested' | 'already-passed' | 'never-reached' | 'over-100-years';

/** `too-short`: the time ends on or before the first deposit, so the balance does not single out a rate. */
export type RateFailure = 'nothing-invested' | 'no-time' | 'too-short' | SearchFailure;

export interface DoublingTime {
  years: Decimal;
  ruleOf72: Decimal;
}

function amountFor<Reason extends string>(
  goal: Decimal,
  known: FutureValue,
  perDollar: Decimal,
  ifNegative: Reason,
): Answer<FoundAmount, Reason | 'under-a-cent'> {
  const shortfall = goal.minus(known.unrounded);
  if (shortfall.lt(0) && known.balance.gt(goal)) return noAnswer(ifNegative);
  const unrounded = Decimal.max(shortfall.div(perDollar), 0);
  const amount = toCents(unrounded);
  if (amount.isZero() && known.balance.lt(toCents(goal))) return noAnswer('under-a-cent');
  return { ok: true, amount, unrounded, shortfall, known };
}

export function solvePrincipal(
  plan: Omit<SavingsPlan, 'principal'>,
  goal: Decimal,
): Answer<FoundAmount, 'negative-principal' | 'under-a-cent'> {
  const known = futureValue({ ...plan, principal: ZERO });
  return amountFor(goal, known, known.growth, 'negative-principal');
}

export function solveDeposit(
  plan: Omit<SavingsPlan, 'deposit'>,
  goal: Decimal,
): Answer<FoundAmount, 'no-time' | 'negative-deposit' | 'under-a-cent'> {
  if (plan.years.isZero()) return noAnswer('no-time');
  const known = futureValue({ ...plan, deposit: ZERO });
  return amountFor(goal, known, known.depositFactor, 'negative-deposit');
}

/** When the balance equals the goal, as spreadsheet NPER finds it. At a negative rate it may get there by falling. */
export function solveYears(
  plan: Omit<SavingsPlan, 'years'>,
  goal: Decimal,
): Answer<FoundYears, YearsFailure> {
  const { principal, rate, deposit } = plan;
  const amounts = { present: principal, payment: deposit, future: goal.neg() };
  const time = timeNeeded({ ...plan, perYear: plan.depositsPerYear }, amounts);
  const { years, periodRate: depositRate, offset, growth } = time;
  if (goal.eq(principal)) return { ok: true, years: ZERO, depositRate, offset, growth };
  if (principal.isZero() && deposit.isZero()) return noAnswer('nothing-invested');

  const firstChange = rate.isZero() ? deposit : principal.plus(offset).times(depositRate);
  if (goal.lt(principal) && firstChange.gte(0)) return noAnswer('already-passed');
  if (goal.gt(principal) && firstChange.lte(0)) return noAnswer('never-reached');

  // At a negative rate the balance levels off at -offset, and the goal may lie beyond that.
  if (!years) return noAnswer('never-reached');
  return years.gt(MOST_YEARS) ? noAnswer('over-100-years') : { ok: true, years, depositRate, offset, growth };
}

export function solveRate(plan: Omit<SavingsPlan, 'rate'>, goal: Decimal): Answer<FoundRate, RateFailure> {
  const { principal, deposit, years } = plan;
  if (principal.isZero() && deposit.isZero()) return noAnswer('nothing-invested');
  if (years.isZero()) return noAnswer('no-time');
  const deposits = periodCount(years, plan.depositsPerYear);
  const waits = plan.timing === 'end' && !deposit.isZero();
  if (waits && principal.isZero() && deposits.lte(1)) return noAnswer('too-short');

  // With no deposits, their rate is of no use and its root can be skipped.
  const depositRate = deposit.isZero() ? ZERO : undefined;
  const found = searchRate((rate) => futureValue({ ...plan, rate }, depositRate).unrounded, goal);
  // FV's fraction of a first deposit shrinks as the rate rises, so there may be two rates rather than none.
  return !found.ok && waits && deposits.lt(1) ? noAnswer('too-short') : found;
}

export function doublingTime(rate: Decimal, frequency: Frequency): Answer<DoublingTime, 'never-reached'> {
  if (rate.lte(0)) return noAnswer('never-reached');
  const years = trim(yearsToGrow(new Decimal(2), rate, frequency));
  return { ok: true, years, ruleOf72: new Decimal(0.72).div(rate) };
}
