import { expect, test } from 'vitest';
import { dollars, taught } from '../../support/taught';

test('one amount is moved both ways, across a change of rate', () => {
  const lesson = taught('timeline', { flows: '1:-x;3:-2700', rates: '0:5:2;4:8:4' });
  expect(lesson.labels('one-amount', 0)).toEqual([dollars(2700 / 1.025 ** 4)]);
  const later = dollars(2700 * 1.025 ** 2 * 1.02 ** 4);
  expect(lesson.labels('one-amount', 'last')).toEqual([later]);
  expect(lesson.frame('one-amount', 'last').sum).toBe(`$2,700 × 1.025^2 × 1.02^4 = ${later}`);
});

test('four payments gather to what the annuity formula gives', () => {
  const i = 1.03 ** 2 - 1;
  expect(taught('timeline').labels('gathered-series', 'last').at(-1)).toBe(
    dollars((4000 * ((1 + i) ** 4 - 1)) / i),
  );
});

test.each([
  [6000 / 1.03 ** 4, undefined],
  [6000, 'no-interest'],
  [6000 * 1.03 ** 4, 'moved-wrong-way'],
  [6000 / 1.03 ** 10, 'date-for-distance'],
  [6000 / 1.06 ** 4, 'rate-not-halved'],
  [6000 / 1.03 ** 2, 'periods-not-doubled'],
  [6000 / 1.12, 'simple-interest'],
])('%d for the moved amount is the slip %s', (value, slip) => {
  const mark = taught('timeline').mark('moved', value.toFixed(2));
  expect([mark.outcome, mark.slip?.id]).toEqual([slip ? 'wrong' : 'right', slip]);
});

test('the prompts change the deal as they say', () => {
  const { figure } = taught('timeline');
  expect(figure('answer', 'no-interest')).toBe('$10,000.00');
  expect(figure('answer', 'x-later')).toBe(dollars(4000 * 1.03 ** 4 + 6000 / 1.03 ** 2));
  expect(figure('answer', 'rate-rise')).toBe(dollars(4000 * 1.03 ** 2 + 6000 / 1.04 ** 2 / 1.03 ** 2));
});

test('the equation of value is written with each amount’s factor', () => {
  const { scene } = taught('timeline', { at: '4' });
  // 1.03^4, 1.03^-2 and 1.03^2.
  expect(scene.words('equation').replace(/\s/g, ' ')).toBe(
    '$4,000 × 1.125509… + $6,000 × 0.942596… = x × 1.0609',
  );
});
