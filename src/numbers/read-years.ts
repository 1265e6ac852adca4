import type { Decimal } from '../engine/basics/decimal';
import type { Range } from './range';
import { readTerm } from './read-term';
import type { Reading } from './reading';

/** The value is in years: "7 months" is 7/12 and "100 days" is 100/365, unrounded. */
export function readYears(text: string, range: Range): Reading<Decimal> {
  const reading = readTerm(text, range);
  return reading.ok ? { ...reading, value: reading.value.years } : reading;
}
