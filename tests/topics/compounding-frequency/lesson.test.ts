import { expect, test } from 'vitest';
import { dollars, taught } from '../../support/taught';

const SCHEDULES = { Annual: 1, Semiannual: 2, Quarterly: 4, Monthly: 12, Weekly: 52, Daily: 365 };

test.each([
  [8300, 3, 7],
  [731, -4, 100],
])('the pictures of $%d at %d percent for %d years carry the right labels', (p, rate, t) => {
  const lesson = taught('frequency', { principal: `${p}`, rate: `${rate}`, years: `${t}` });
  const grown = (n, years) => Math.round(100 * p * (1 + rate / 100 / n) ** (n * years)) / 100;

  Object.entries(SCHEDULES).forEach(([name, n], step) =>
    expect(lesson.labels('finer-stairs', step)).toEqual([
      `No waiting ${dollars(p * Math.exp(rate / 100))}`,
      `${name} ${dollars(grown(n, 1))}`,
    ]),
  );
  expect(lesson.labels('wait-and-gain').map((label) => label.split(' ').at(-1))).toEqual(
    [1, 2, 4, 12, 365].map((n) => dollars(grown(n, t) - grown(1, t))),
  );
  expect(lesson.figure('daily-lead')).toBe(dollars(grown(365, t) - grown(2, t)));
});

test('a dollar at 100% climbs toward e', () => {
  Object.entries(SCHEDULES).forEach(([name, n], step) =>
    expect(taught('frequency').labels('climb-to-e', step)).toEqual([
      `Ceiling ${Math.E.toFixed(6)}`,
      `${name} ${((1 + 1 / n) ** n).toFixed(6)}`,
    ]),
  );
});

test.each([
  [{}, 'about-half', true],
  [{ rate: '40', years: '50' }, 'about-half', false],
  [{}, 'raise-wins', true],
  [{ rate: '8' }, 'raise-wins', false],
  [{ rate: '40', years: '50' }, 'small-lead', false],
])('at %o, the claim %s is %s', (given, flag, truth) =>
  expect(taught('frequency', given).scene.flag(flag)).toBe(truth),
);

test.each([
  ['by-quarters', 1.015 ** 40, 'right', undefined],
  ['by-quarters', 1.03 ** 40, 'wrong', 'exponent-only'],
  ['by-quarters', 1.015 ** 20, 'wrong', 'rate-only'],
  ['continuous', Math.exp(0.6), 'right', undefined],
  ['continuous', 2.71828 ** 0.6, 'rounding', undefined],
  ['continuous', Math.exp(0.06) * 10, 'wrong', 'years-outside'],
  ['continuous', Math.exp(0.06), 'wrong', 'years-left-out'],
  ['continuous', Math.E * 0.6, 'wrong', 'multiplied-not-raised'],
])('in the blank %s, a factor of %d is %s', (name, factor, outcome, slip) => {
  const mark = taught('frequency').mark(name, (10_000 * factor).toFixed(2));
  expect([mark.outcome, mark.slip?.id]).toEqual([outcome, slip]);
});
