import { type Answer, noAnswer } from '../basics/answer';
import type { SettledBond } from './bond';
import { bondPrice } from './bond-price';
import type { Decimal } from '../basics/decimal';
import { type FoundRate, type SearchFailure, searchRate } from '../basics/rate-search';

/** `no-time`: 30/360 counts no days to the last payment, so every yield gives the same price. */
export type YieldFailure = 'no-time' | SearchFailure;

/** The yield that gives this clean price per 100. The values in the trail are clean prices too. */
export function bondYield(bond: SettledBond, clean: Decimal): Answer<FoundRate, YieldFailure> {
  if (bond.couponsLeft === 1 && bond.shareLeft.isZero()) return noAnswer('no-time');
  // The search needs a positive value, which the full price always is and the clean price may not be.
  const found = searchRate((rate) => bondPrice(bond, rate).full, clean.plus(bond.accrued));
  if (!found.ok) return found;
  return { ...found, trail: found.trail.map((step) => ({ ...step, value: step.value.minus(bond.accrued) })) };
}
