import { type Answer, noAnswer } from '../basics/answer';
import { Decimal, toCents } from '../basics/decimal';
import { type Amounts, type Factors, factorsOf, presentSeries, solveAmount, type Term } from './time-value';
import { type RatesFailure, solveRates } from './time-value-rates';
import { timeNeeded } from './time-value-years';

export const MOST_PERIODS = 36500;

/** Past a growth of 10^60 either way, the amounts differ by more digits than the engine carries. */
const MOST_GROWTH_DIGITS = 60;

export type KeysUnknown = keyof Amounts | 'years' | 'rate';

export type KeysFailure = RatesFailure | 'no-periods' | 'never' | 'too-many-periods' | 'too-much-growth';

/** The time-value equation with every quantity in place, none of them rounded. */
export interface Balanced extends Term, Amounts {
  factors: Factors;
  /** A second rate that fits as well. */
  otherRate?: Decimal | undefined;
  turnsTwice?: boolean;
}

type Found = Partial<Omit<Balanced, 'factors'>>;

function findUnknown(given: Term & Amounts, unknown: KeysUnknown): Answer<{ found: Found }, KeysFailure> {
  if (unknown === 'years') {
    const { years } = timeNeeded(given, given);
    const signs = [given.present, given.payment, given.future].map((amount) => amount.cmp(0));
    if (!years) return noAnswer(signs.includes(1) && signs.includes(-1) ? 'never' : 'one-sign');
    return years.times(given.perYear).gt(MOST_PERIODS)
      ? noAnswer('too-many-periods')
      : { ok: true, found: { years } };
  }
  if (given.years.isZero() && (unknown === 'rate' || unknown === 'payment')) return noAnswer('no-periods');
  if (unknown !== 'rate')
    return { ok: true, found: { [unknown]: solveAmount(unknown, given, factorsOf(given)) } };

  const solved = solveRates(given, given);
  if (!solved.ok) return solved;
  // Of two, the answer is the lowest that is not negative, or failing that the nearer to zero.
  const [rate = given.rate, otherRate] = solved.rates[0]?.lt(0) ? solved.rates.reverse() : solved.rates;
  return { ok: true, found: { rate, otherRate, turnsTwice: solved.turnsTwice } };
}

/** What a financial calculator does with its five keys. The unknown's own place in `given` is ignored. */
export function solveKeys(given: Term & Amounts, unknown: KeysUnknown): Answer<Balanced, KeysFailure> {
  const answer = findUnknown(given, unknown);
  if (!answer.ok) return answer;
  const solved = { ...given, ...answer.found };
  const factors = factorsOf(solved);
  if (Math.abs(factors.growth.e) >= MOST_GROWTH_DIGITS) return noAnswer('too-much-growth');
  return { ok: true, ...solved, factors };
}

/** Each amount's worth at the start. They add up to 0 when the equation balances. */
export function presentValues({ present, payment, future }: Amounts, factors: Factors): Amounts {
  return { present, payment: payment.times(presentSeries(factors)), future: future.div(factors.growth) };
}

export function netPresentValue(problem: Term & Amounts): Decimal {
  return Decimal.sum(...Object.values(presentValues(problem, factorsOf(problem))));
}

/** The future amount that would settle everything after `periods`, to the cent. */
export function futureAfter(balanced: Balanced, periods: Decimal): Decimal {
  const { periodRate } = balanced.factors;
  const { perYear } = balanced;
  // Restated at one compounding a period, so that a row costs a whole power and no root.
  const over = (count: Decimal): Factors =>
    factorsOf(
      { ...balanced, rate: periodRate.times(perYear), frequency: perYear, years: count.div(perYear) },
      periodRate,
    );
  // Work from whichever end shrinks an error rather than compounding it.
  return toCents(
    periodRate.gt(0)
      ? solveAmount('present', balanced, over(balanced.factors.periods.minus(periods))).neg()
      : solveAmount('future', balanced, over(periods)),
  );
}
