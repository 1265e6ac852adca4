import { expect, test } from 'vitest';
import { topics } from '../../../src/catalog/all-topics';
import { questionAt } from '../../../src/practice/drawing/generate';
import {
  canWalk,
  NEW_ATTEMPT,
  withAnswer,
  withLineShown,
  withWalk,
} from '../../../src/practice/marking/attempt';
import { markLine } from '../../../src/practice/marking/mark-line';

// $8,500 at 3.25% for 13 years: i = 0.01625, N = 26, the factor is 1.520598… and the balance $12,925.09.
const question = questionAt(topics['the-formula'], { edition: 1, number: 42 }, 1);
const after = (attempt, ...texts) => texts.reduce((each, text) => withAnswer(each, question, text), attempt);
const walking = withWalk(after(NEW_ATTEMPT, '13500'), '13500');

test.each([
  ['13500', true],
  ['12,882.19', true],
  ['12,925.09', false],
  ['lots', false],
])('after %s, the steps are offered: %s', (text, isOffered) => {
  expect(canWalk(after(NEW_ATTEMPT, text), question)).toBe(isOffered);
});

test.each([
  [0, '0.01625', 'right'],
  [0, '1.625%', 'right'],
  [0, '3.25%/2', 'right'],
  [0, '0.0325', 'rate-not-halved'],
  [0, '1.625', 'percent-for-decimal'],
  [0, '0.016', 'rounded-early'],
  [0, '0.0163', 'rounded-early'],
  [0, '0.02625', 'wrong'],
  [1, '26', 'right'],
  [1, '13', 'periods-not-doubled'],
  [1, '15', 'exponent-added'],
  [1, '27', 'wrong'],
  [1, '26.4', 'wrong'],
  [2, '1.520598', 'right'],
  [2, '1.01625^26', 'right'],
  [2, '1.52', 'rounded-early'],
  [2, '1.4225', 'simple-interest'],
  [3, '8500*1.520598', 'rounding'],
  [3, '4425.09', 'interest-for-balance'],
])('at line %i, %s is %s', (index, text, verdict) => {
  const { slip, outcome } = markLine(question, index, text);
  expect(slip?.id ?? outcome).toBe(verdict);
});

test('a walk waits at a missed step, keeps its slip, and does not undo the first try', () => {
  const stuck = after(walking, '0.01625', '13', '14');
  expect(stuck.walk).toMatchObject({ at: 1, stumbles: [1] });
  const done = after(stuck, '26', '1.520598', '12925.09');
  expect(done).toMatchObject({
    firstTry: 'missed',
    slip: { id: 'periods-not-doubled' },
    walk: { at: 4, stumbles: [1] },
  });
});

test('a step that is shown counts as a stumble, and unreadable text does not', () => {
  expect(after(walking, 'half').walk).toMatchObject({ at: 0, stumbles: [] });
  expect(withLineShown(walking).walk).toMatchObject({ at: 1, stumbles: [0] });
});
