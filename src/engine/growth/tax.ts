import { type Decimal, ONE, toCents } from '../basics/decimal';
import { annualYield, growthFactor, SEMIANNUAL } from './growth';

// Tax is one flat share of interest. It takes the same share of a loss, which is to say that a loss earns a refund.

/** What tax leaves of an amount or a rate. */
export function afterTax(value: Decimal, tax: Decimal): Decimal {
  return value.times(ONE.minus(tax));
}

/** What one dollar comes to when its whole gain is taxed once, at the end. */
export function taxedAtEndFactor(rate: Decimal, tax: Decimal, years: Decimal): Decimal {
  return afterTax(growthFactor(rate, SEMIANNUAL, years).minus(1), tax).plus(1);
}

/** What one dollar comes to when each year's interest is taxed at the year's end, and a part year's at its own end. */
export function taxedYearlyFactor(rate: Decimal, tax: Decimal, years: Decimal): Decimal {
  const whole = years.floor();
  const oneYear = afterTax(annualYield(rate, SEMIANNUAL), tax).plus(1);
  return oneYear.pow(whole).times(taxedAtEndFactor(rate, tax, years.minus(whole)));
}

/** The tax that was taken from interest, given the interest that was left. To the cent. */
export function taxTaken(kept: Decimal, tax: Decimal): Decimal {
  return toCents(kept.times(tax).div(ONE.minus(tax)));
}
