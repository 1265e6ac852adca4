import * as fc from 'fast-check';
import { expect } from 'vitest';
import type { Answer } from '../../../src/engine/basics/answer';
import type { CalendarDate } from '../../../src/engine/dates/calendar';
import { Decimal } from '../../../src/engine/basics/decimal';
import type { Frequency } from '../../../src/engine/growth/growth';

export const d = (value: string | number): Decimal => new Decimal(value);
export const percent = (value: string | number): Decimal => d(value).div(100);
export const frequencyOf = (text: string): Frequency => (text === 'continuous' ? text : Number(text));

export function date(text: string): CalendarDate {
  const [year = 0, month = 0, day = 1] = text.split('-').map(Number);
  return { year, month, day };
}

/** A table of engine-figures.json as rows of words: the inputs, then the expected figures. */
export function cases(table: Record<string, string>): string[][] {
  return Object.entries(table).map((entry) => entry.join(' ').split(' '));
}

export function found<Found>(answer: Answer<Found, string>): Found {
  if (!answer.ok) throw new Error(`Expected an answer, but got "${answer.reason}".`);
  return answer;
}

export function expectNear(
  actual: Decimal,
  expected: Decimal | string | number,
  within: Decimal | number,
): void {
  expect(actual.minus(expected).abs().lte(within), `${actual} is within ${within} of ${expected}`).toBe(true);
}

export const anyMoney = fc
  .oneof(fc.nat(9), fc.nat(1e8), fc.bigInt(0n, 10n ** 14n))
  .map((cents) => d(`${cents}e-2`));

export const anyRate = fc
  .oneof(
    fc.constantFrom(-500_000, -1, 0, 1, 1_000_000),
    fc.integer({ min: 0, max: 120_000 }),
    fc.integer({ min: -500_000, max: 1_000_000 }),
  )
  .map((millionths) => d(`${millionths}e-6`));

export const anyFrequency = fc.constantFrom<Frequency>(1, 2, 4, 12, 365, 'continuous');

export function anyYears(min: number, max: number): fc.Arbitrary<Decimal> {
  const hundredths = fc.integer({ min: min * 100, max: max * 100 });
  return fc.oneof(
    fc.integer({ min, max }).map(d),
    hundredths.map((count) => d(count).div(100)),
  );
}
