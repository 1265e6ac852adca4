import { expect, test } from 'vitest';
import { taught } from '../../support/taught';

test('each method’s hop is its distance from the unrounded balance', () => {
  const unrounded = 25_000 * 1.0225 ** 10;
  const [down, up] = [unrounded - 31_230.08, 31_230.09 - unrounded].map((gap) => `$${gap.toFixed(4)}…`);
  const { lanes } = taught('cd').frame('three-roundings').pictures[0];
  expect(lanes.map(({ hops }) => hops[0].text)).toEqual([`down ${down}`, `up ${up}`, `down ${down}`]);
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
