import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { addMonths, daysBetween } from '../../../src/engine/dates/dates';
import { DAY_COUNTS } from '../../../src/engine/dates/day-count';
import { date } from './support';

test('days between dates agree with the UTC clock', () => {
  const dayOf = (days: number) => date(new Date(days * 86_400_000).toISOString().slice(0, 10));
  const anyDay = fc.integer({ min: -40_000, max: 180_000 });
  fc.assert(
    fc.property(anyDay, anyDay, (start, end) => daysBetween(dayOf(start), dayOf(end)) === end - start),
  );
});

test('months carry into years in both directions', () => {
  expect(addMonths({ year: 2024, month: 1 }, -13)).toEqual({ year: 2022, month: 12 });
  expect(addMonths({ year: 2024, month: 7 }, 6)).toEqual({ year: 2025, month: 1 });
});

test.each([
  ['2023-01-31', '2023-03-15', 45],
  ['2023-01-30', '2023-03-31', 60],
  ['2023-01-29', '2023-03-31', 62],
  ['2023-02-28', '2023-03-31', 31],
  ['2024-02-28', '2024-03-01', 3],
  ['2023-01-31', '2023-02-28', 28],
  ['2023-02-28', '2024-02-29', 360],
])('30/360 counts %s to %s as %i days', (start, end, days) => {
  expect(DAY_COUNTS['30-360'].days(date(start), date(end))).toBe(days);
});
