import { type Decimal, toCents } from '../basics/decimal';
import { annualYield, growthFactor, SEMIANNUAL } from './growth';

/** What a dollar's worth of goods comes to cost. Inflation is measured year on year, so it compounds annually. */
export function priceFactor(inflation: Decimal, years: Decimal): Decimal {
  return growthFactor(inflation, 1, years);
}

/** The yearly growth in buying power: (1 + APY)/(1 + inflation) - 1. */
export function realRate(rate: Decimal, inflation: Decimal): Decimal {
  return annualYield(rate, SEMIANNUAL).minus(inflation).div(inflation.plus(1));
}

/** The balance in today's dollars, rounded once, to the cent. */
export function realBalance(principal: Decimal, rate: Decimal, inflation: Decimal, years: Decimal): Decimal {
  return toCents(principal.times(growthFactor(rate, SEMIANNUAL, years)).div(priceFactor(inflation, years)));
}
