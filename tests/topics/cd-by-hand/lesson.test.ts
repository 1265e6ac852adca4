import { expect, test } from 'vitest';
import { dollars, taught } from '../../support/taught';

test.each(['hand', 'exact', 'ledger'])(
  'the pictures carry the right labels when the method is %s',
  (method) => {
    const lesson = taught('cd', { principal: '812345', rate: '3', method });
    const written = Number((1.015 ** 10).toFixed(6));
    let cents = 81_234_500;
    for (let period = 0; period < 10; period += 1) cents += Math.round((cents * 15) / 1000);

    expect(lesson.labels('same-stretch')).toEqual([
      `One dollar becomes ${written}`,
      `Your deposit becomes ${dollars(812_345 * written)}`,
    ]);
    expect(lesson.labels('three-roundings')).toEqual(
      [812_345 * written, 812_345 * 1.015 ** 10, cents / 100].map(dollars),
    );
    expect(lesson.figure('hand-interest')).toBe(dollars(812_345 * (written - 1)));
    expect(lesson.figure('short-balance')).toBe(dollars(812_345 * 1.16));
    expect(lesson.figure('simple-interest')).toBe(dollars(812_345 * 0.15));
  },
);

test('each method’s hop is its distance from the unrounded balance', () => {
  const unrounded = 25_000 * 1.0225 ** 10;
  const [down, up] = [unrounded - 31_230.08, 31_230.09 - unrounded].map((gap) => `$${gap.toFixed(4)}…`);
  const { lanes } = taught('cd').frame('three-roundings').pictures[0];
  expect(lanes.map(({ hops }) => hops[0].text)).toEqual([`down ${down}`, `up ${up}`, `down ${down}`]);
});

test('a factor that two places hold exactly is no slip', () => {
  expect(taught('cd', { rate: '4', years: '0.5' }).scene.flag('short-misses')).toBe(false);
  expect(taught('cd').scene.flag('short-misses')).toBe(true);
});

test.each([
  ['periodic-rate', '2.25', 'right', undefined],
  ['periodic-rate', '0.0225', 'unreadable', undefined],
  ['periodic-rate', '4.5', 'wrong', 'rate-not-halved'],
  ['periodic-rate', '9', 'wrong', 'rate-multiplied'],
  ['periodic-rate', '0.45', 'wrong', 'shared-over-term'],
  ['periods', '5', 'wrong', 'periods-not-doubled'],
  ['base', '1.0225', 'right', undefined],
  ['base', '3.25', 'wrong', 'percent-not-converted'],
  ['base', '1.225', 'wrong', 'point-moved-once'],
  ['base', '0.0225', 'wrong', 'one-left-out'],
  ['base', '1.045', 'wrong', 'rate-not-halved'],
  ['factor', '1.0225^10', 'right', undefined],
  ['factor', '10.225', 'wrong', 'multiplied-not-raised'],
  ['factor', '0.249203', 'wrong', 'interest-for-balance'],
  ['factor', '1.25', 'wrong', 'factor-rounded'],
  ['hand-balance', '31,230.08', 'right', undefined],
  ['hand-balance', '31,230.09', 'rounding', undefined],
  ['hand-balance', '31,250', 'wrong', 'factor-rounded'],
  ['hand-interest', '6,230.08', 'right', undefined],
  ['hand-interest', '31,230.08', 'wrong', 'balance-for-interest'],
])('in the blank %s, %s is %s', (name, text, outcome, slip) => {
  const mark = taught('cd').mark(name, text);
  expect([mark.outcome, mark.slip?.id]).toEqual([outcome, slip]);
});
