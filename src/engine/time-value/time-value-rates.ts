import { type Answer, noAnswer } from '../basics/answer';
import { Decimal, ONE, ZERO } from '../basics/decimal';
import { periodCount } from '../growth/growth';
import { HIGHEST_RATE, LOWEST_RATE, type SearchFailure, searchRate } from '../basics/rate-search';
import { type Amounts, factorsOf, type Term } from './time-value';

/** `one-sign`: on balance, money only ever moves one way. `no-rate`: it moves both ways, but never evens out. */
export type RatesFailure = 'one-sign' | 'any-rate' | 'no-rate' | SearchFailure;

export interface FoundRates {
  /** One or two, lowest first. */
  rates: Decimal[];
  /** The money changes direction twice, so a second rate can fit, if only outside the range searched. */
  turnsTwice: boolean;
}

const GOLDEN = 0.381966011250105;
const GOLDEN_STEPS = 64;
const TOUCHING = 1e-20;

/** A rate at which `ratio`, which falls and then rises, is under 1; failing that, its lowest point. */
function findDip(ratio: (rate: Decimal) => Decimal): { rate: Decimal; value: Decimal } {
  let [low, high] = [LOWEST_RATE, HIGHEST_RATE];
  let best = { rate: ZERO, value: ratio(ZERO) };
  for (let step = 0; step < GOLDEN_STEPS && ONE.minus(best.value).lt(TOUCHING); step += 1) {
    const goesUp = high.minus(best.rate).gt(best.rate.minus(low));
    const rate = best.rate.plus((goesUp ? high : low).minus(best.rate).times(GOLDEN));
    const tried = { rate, value: ratio(rate) };
    const [better, worse] = tried.value.lt(best.value) ? [tried, best] : [best, tried];
    if (worse.rate.gt(better.rate)) high = worse.rate;
    else low = worse.rate;
    best = better;
  }
  return best;
}

/**
 * Every rate from -50% to 100% that balances the time-value equation. The money is a first amount, a level run and a
 * last amount, so by Descartes' rule of signs there are at most two, and one on each side of any rate between them.
 */
export function solveRates(term: Omit<Term, 'rate'>, amounts: Amounts): Answer<FoundRates, RatesFailure> {
  const { present, payment, future } = amounts;
  const periods = periodCount(term.years, term.perYear);
  const first = term.timing === 'start' ? present.plus(payment) : present;
  const last = term.timing === 'start' ? future : future.plus(payment);
  const signs = [first, payment.times(periods.minus(1)), last].map((amount) => amount.cmp(0)).filter(Boolean);
  const turns = signs.filter((sign, index) => index && sign !== signs[index - 1]).length;
  if (!signs.length) return noAnswer('any-rate');
  if (!turns) return noAnswer('one-sign');

  // What moves the same way as the earliest money, over what moves the other way. Both are positive, as the search needs.
  const runYears = periods.minus(1).div(term.perYear);
  const ratio = (rate: Decimal): Decimal => {
    const run = factorsOf({ ...term, rate, years: runYears, timing: 'start' });
    const parts = [first.times(run.growth).times(run.periodRate.plus(1)), payment.times(run.series), last];
    const side = (isEarly: boolean): Decimal =>
      Decimal.sum(0, ...parts.filter((part) => (part.cmp(0) === signs[0]) === isEarly)).abs();
    return side(true).div(side(false));
  };

  if (turns === 1) {
    const found = searchRate(ratio, ONE);
    return found.ok ? { ok: true, rates: [found.rate], turnsTwice: false } : found;
  }

  const dip = findDip(ratio);
  // A rate at which the two sides only touch is found to about twelve places, so the rest are noise.
  if (dip.value.minus(1).abs().lt(TOUCHING))
    return { ok: true, rates: [dip.rate.toDecimalPlaces(9)], turnsTwice: true };
  const sides = [
    searchRate(ratio, ONE, LOWEST_RATE, dip.rate),
    searchRate(ratio, ONE, dip.rate, HIGHEST_RATE),
  ];
  if (sides.some((side) => !side.ok && side.reason === 'not-converged')) return noAnswer('not-converged');
  const rates = sides.flatMap((side) => (side.ok ? side.rate : []));
  return rates.length ? { ok: true, rates, turnsTwice: true } : noAnswer('no-rate');
}
