import { expect, test } from 'vitest';
import { dollars, percents, taught } from '../../support/taught';

test.each([
  [6, 2, 12],
  [9, 12, 4],
  [-7, 365, 26],
])('the pictures of %d percent, from %d to %d times a year, carry the right labels', (rate, n, m) => {
  const lesson = taught('convert-rate', { rate: `${rate}`, frequency: `${n}`, to: `${m}` });
  const grown = (1 + rate / 100 / n) ** n;
  const periodic = (perYear) => grown ** (1 / perYear) - 1;

  for (const month of [1, 5, 6, 12]) {
    const reached = (perYear) => dollars(1000 * grown ** (Math.floor((month * perYear) / 12) / perYear));
    expect(lesson.labels('two-staircases', month - 1)).toEqual([
      `${n} a year ${reached(n)}`,
      `${m} a year ${reached(m)}`,
    ]);
  }
  expect(lesson.labels('through-the-year', 'last')).toEqual([
    percents(rate / 100),
    grown.toFixed(6),
    percents(periodic(m)),
    percents(m * periodic(m)),
  ]);
  expect(lesson.labels('one-growth').map((label) => label.split(' ').at(-1))).toEqual(
    [1, 2, 4, 12, 365].map((perYear) => percents(perYear * periodic(perYear))),
  );
  expect(lesson.figure('copied-year')).toBe(dollars(1000 * (1 + rate / 100 / m) ** m));
  expect(lesson.figure('equivalent-rate', 'reversed')).toBe(percents(rate / 100));
});

test.each([
  [{}, [0, 6, 12]],
  [{ frequency: '52' }, [0, 3, 6, 9, 12]],
  [{ frequency: 'continuous', to: '1' }, [0, 12]],
])('at %o, the staircases meet at months %o', (given, months) => {
  const { dots } = taught('convert-rate', given).frame('two-staircases', 'last').pictures[0];
  expect(dots.map(({ at: [time] }) => time * 12)).toEqual(months);
});

test.each([
  ['third-periodic', Math.sqrt(1.03) - 1, 'right', undefined],
  ['third-periodic', 0.015, 'wrong', 'rate-divided'],
  ['third-periodic', 0.0609 / 4, 'wrong', 'apy-divided'],
  ['third-periodic', 1.06 ** 0.25 - 1, 'wrong', 'rate-as-apy'],
  ['third-periodic', 0.03, 'wrong', 'old-period'],
  ['third-rate', 4 * (Math.sqrt(1.03) - 1), 'right', undefined],
  ['third-rate', 0.06, 'wrong', 'rate-divided'],
  ['third-rate', Math.sqrt(1.03) - 1, 'wrong', 'one-period'],
])('in the blank %s, %d is %s', (name, rate, outcome, slip) => {
  const mark = taught('convert-rate').mark(name, (100 * rate).toFixed(4), 4);
  expect([mark.outcome, mark.slip?.id]).toEqual([outcome, slip]);
});
