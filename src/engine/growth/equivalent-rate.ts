import type { Decimal } from '../basics/decimal';
import type { Frequency } from './growth';
import { rationalPower } from '../basics/power';

/** The rate for one of `perYear` periods that grows money as the nominal rate does: (1 + r/n)^(n/m) - 1. */
export function equivalentRate(rate: Decimal, frequency: Frequency, perYear: number): Decimal {
  if (frequency === perYear) return rate.div(perYear);
  if (frequency === 'continuous') return rate.div(perYear).exp().minus(1);
  return rationalPower(rate.div(frequency).plus(1), frequency, perYear).minus(1);
}
