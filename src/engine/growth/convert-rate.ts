import type { Decimal } from '../basics/decimal';
import { equivalentRate } from './equivalent-rate';
import { annualYield, type Frequency, nominalRate } from './growth';

/** The nominal rate, compounded `to` times a year, that grows money as `rate` does. */
export function convertRate(rate: Decimal, frequency: Frequency, to: Frequency): Decimal {
  if (to === frequency) return rate;
  if (to === 'continuous') return nominalRate(annualYield(rate, frequency), to);
  return equivalentRate(rate, frequency, to).times(to);
}
