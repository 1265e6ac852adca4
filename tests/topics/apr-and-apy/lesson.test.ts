import { expect, test } from 'vitest';
import { taught } from '../../support/taught';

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
