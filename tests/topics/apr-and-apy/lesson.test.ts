import { expect, test } from 'vitest';
import { dollars, percents, taught } from '../../support/taught';

test.each([
  [9, '4', 1.0225 ** 4],
  [-7, '365', (1 - 0.07 / 365) ** 365],
  [30, 'continuous', Math.exp(0.3)],
])('the pictures of %d percent at frequency %s carry the right labels', (rate, frequency, grown) => {
  const lesson = taught('apy', { rate: `${rate}`, frequency });
  const r = rate / 100;
  expect(lesson.labels('overshoot')).toEqual([
    ...[100, 100 + rate, 100, 100 * grown].map(dollars),
    `Tail end of ${percents(r)}`,
    `${rate < 0 ? 'Loss avoided' : 'Overshoot'} ${percents(grown - 1 - r)}`,
  ]);
  const periodic = frequency === 'continuous' ? [] : [percents(r / Number(frequency))];
  const road = [percents(r), ...periodic, grown.toFixed(6), percents(grown - 1)];
  expect(lesson.labels('there-and-back')).toEqual([...road, ...[...road].reverse()]);
  expect(lesson.figure('rate-behind')).toBe(percents(2 * (Math.sqrt(1 + r) - 1)));
  expect(lesson.figure('other-apy')).toBe(percents((1 + r / 12) ** 12 - 1));
});

test('two hops of 3% overshoot one of 6%', () => {
  expect(taught('apy').labels('overshoot').slice(0, 5)).toEqual([100, 106, 100, 103, 106.09].map(dollars));
});

test.each(['0.4', '1', '2.9', '6', '100'])(
  'at %s percent, the rival’s APY lies between the two rates',
  (rate) => {
    const { scene } = taught('apy', { rate });
    const rival = +scene.figure('rival-apy').value;
    expect(scene.flag('overshoots')).toBe(true);
    expect(rival).toBeGreaterThan(Number(rate) / 100);
    expect(rival).toBeLessThan((1 + Number(rate) / 200) ** 2 - 1);
  },
);

test.each([
  ['other-apy', '6.168', 'right', undefined],
  ['other-apy', '6', 'wrong', 'nominal-for-apy'],
  ['other-apy', '106.168', 'wrong', 'one-kept'],
  ['rate-behind', '5.913', 'right', undefined],
  ['rate-behind', '6', 'wrong', 'apy-as-nominal'],
  ['rate-behind', '6.09', 'wrong', 'wrong-way'],
  ['rate-behind', '2.956', 'wrong', 'one-period'],
])('in the blank %s, %s is %s', (name, text, outcome, slip) => {
  const mark = taught('apy').mark(name, text, 3);
  expect([mark.outcome, mark.slip?.id]).toEqual([outcome, slip]);
});
