import { expect, test } from 'vitest';
import { taught } from '../../support/taught';

test.each([
  ['25.63', 'right', undefined],
  ['25.62', 'rounding', undefined],
  ['1025*0.025', 'right', undefined],
  ['25', 'wrong', 'simple-interest'],
  ['51.25', 'wrong', 'rate-not-halved'],
  ['50.63', 'wrong', 'both-half-years'],
  ['1,050.63', 'wrong', 'balance-for-interest'],
])('%s for the second half-year is %s', (text, outcome, slip) => {
  const mark = taught('simple-interest').mark('second-interest', text);
  expect([mark.outcome, mark.slip?.id]).toEqual([outcome, slip]);
});

test('a variation past the longest term steps aside', () => {
  expect(taught('simple-interest', { years: '25' }).scene.with('four-times-as-long')).toBeDefined();
  expect(taught('simple-interest', { years: '26' }).scene.with('four-times-as-long')).toBeUndefined();
});
