import { type Decimal, toCents } from '../basics/decimal';
import { priceFactor } from '../growth/inflation';
import { type FutureValue, futureValue, type SavingsPlan } from './savings';
import { afterTax } from '../growth/tax';

/** What is left of a savings plan after tax, and then after inflation. */
export interface Kept {
  postTaxRate: Decimal;
  afterTax: FutureValue;
  realBalance: Decimal;
}

/** Tax comes out of interest as it is earned, which lowers the rate to r(1 - tax). */
export function keptValue(plan: SavingsPlan, untaxed: FutureValue, tax: Decimal, inflation: Decimal): Kept {
  const postTaxRate = afterTax(plan.rate, tax);
  const taxed = tax.isZero() ? untaxed : futureValue({ ...plan, rate: postTaxRate });
  const today = inflation.isZero()
    ? taxed.unrounded
    : taxed.unrounded.div(priceFactor(inflation, plan.years));
  return { postTaxRate, afterTax: taxed, realBalance: toCents(today) };
}
