import * as fc from 'fast-check';
import { Decimal } from '../../src/engine/basics/decimal';
import { sweptRuns } from '../sweeps';
import { outcomeOf, resultsOf, rowsOf } from './outcomes';

// For properties over numbers of the size that a textbook sets, where a float is near enough to check an answer.

export const query = (given) => String(new URLSearchParams(given));
export const units = (min, max, size) => fc.integer({ min, max }).map((count) => count / size);
export const answerOf = (id, given) => outcomeOf(id, query(given)).results.answer.value.toNumber();
export const shown = (id, given, name = 'answer') => resultsOf(id, query(given))[name];
export const holds = (shape, check) => fc.assert(fc.property(fc.record(shape), check), sweptRuns(100));

export const amount = units(100_000, 50_000_000, 100);
export const rate = units(-300, 1500, 100);
export const timing = fc.constantFrom('end', 'start');

export const LOAN = {
  principal: amount,
  rate,
  years: fc.integer({ min: 2, max: 30 }),
  frequency: fc.constantFrom(1, 2, 4, 12, 26, 52, 365),
  payments: fc.constantFrom(1, 2, 4, 12, 26),
  timing,
};

export const decimalRows = (table) => rowsOf(table).map((row) => row.map((cell) => new Decimal(cell)));
