import { expect, test } from 'vitest';
import { dollars, taught } from '../../support/taught';

// Issued in Nov 2023 at a fixed 1.3%. The Treasury announced composite rates of 5.27%, 4.28% and then 3.21%.
const GIVEN = { amount: '7000', issued: '2023-11', on: '2025-03' };
const cents = (amount) => Math.round(amount * 100) / 100;
const FIRST_UNIT = cents(25 * 1.02635);
const YEAR_UNIT = cents(FIRST_UNIT * 1.0214);
const after = (months) => 280 * cents(YEAR_UNIT * 1.01605 ** ((months - 12) / 6));

test('the bands multiply by each half-year’s own rate', () => {
  const lesson = taught('i-bond', GIVEN);
  expect(lesson.labels('rate-bands')).toEqual(['First rate 5.27%', 'Fixed rate 1.3%']);
  expect(lesson.frame('rate-bands', 1).sum).toBe(`$7,184.45 × 1.0214 = ${dollars(7184.45 * 1.0214)}`);
  expect(lesson.frame('rate-bands', 'last').says).toContain(dollars(7184.45 * 1.0214 * 1.01605 ** (4 / 6)));
});

test('the last three months are cut off, until five years', () => {
  const cut = (given) => taught('i-bond', given).labels('last-months');
  expect(cut(GIVEN)).toEqual(Array(3).fill(`Cut off ${dollars(after(16) - after(13))}`));
  expect(cut({ on: '2026-12' })).toHaveLength(3);
  expect(cut({ on: '2027-01' })).toEqual([]);
});

test('the three rules lead from the formula to the value', () => {
  expect(taught('i-bond', GIVEN).labels('three-rules')).toEqual([
    `The first rate, kept ${dollars(7000 * 1.02635 ** (16 / 6))}`,
    `A new rate each time ${dollars(7184.45 * 1.0214 * 1.01605 ** (4 / 6))}`,
    `Rounding the unit ${dollars(after(16))}`,
    `After any penalty ${dollars(after(13))}`,
  ]);
});

test.each([
  ['second-rate', 4.28, undefined],
  ['second-rate', 1.3 + 1.48 * 1.013, 'inflation-not-doubled'],
  ['second-rate', 1.3 + 2.96, 'no-cross-term'],
  ['second-rate', 1.3 + 2.96 + 1.3 * 1.48, 'percents-multiplied'],
  ['year-value', 280 * YEAR_UNIT, undefined],
  ['year-value', 280 * FIRST_UNIT * 1.0214, 'no-unit'],
  ['year-value', 280 * cents(FIRST_UNIT * 1.0428), 'rate-not-halved'],
  ['year-value', YEAR_UNIT, 'not-scaled'],
])('for %s, %d is the slip %s', (name, value, slip) => {
  const mark = taught('i-bond', GIVEN).mark(name, value.toFixed(2));
  expect([mark.outcome, mark.slip?.id]).toEqual([slip ? 'wrong' : 'right', slip]);
});

test('a rate below zero is named, when prices fell in the second half-year', () => {
  const lesson = taught('i-bond', { issued: '2008-11' });
  expect(lesson.figure('second-rate')).toBe('0%');
  expect(lesson.mark('second-rate', (0.7 - 2.78 * 2.007).toFixed(2)).slip.id).toBe('no-floor');
});

test('the bond of May 2000 stands still in the half-year from May 2009', () => {
  const { says } = taught('i-bond', { issued: '2000-05' }).frame('rate-bands', 18);
  expect(says).toContain('From May 2009 the rate is 0% a year.');
});
