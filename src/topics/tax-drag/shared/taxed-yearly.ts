import { type Decimal, toCents } from '../../../engine/basics/decimal';
import { taxedYearlyFactor, taxTaken } from '../../../engine/growth/tax';

/** An account that pays its tax every year, after some time. Each amount is to the cent, and counts from the start. */
export function taxedYearlyAt(
  { principal, rate, tax }: Record<'principal' | 'rate' | 'tax', Decimal>,
  years: Decimal,
): Record<'balance' | 'kept' | 'paid', Decimal> {
  const grown = principal.times(taxedYearlyFactor(rate, tax, years));
  const balance = toCents(grown);
  return { balance, kept: balance.minus(principal), paid: taxTaken(grown.minus(principal), tax) };
}
