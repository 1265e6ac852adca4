import { existsSync, globSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { topics } from '../../../src/catalog/all-topics';
import { ownQuestion } from '../../../src/classroom/assignment/own-question';
import { workLines } from '../../../src/kit/questions/lines/line';
import { answerValue } from '../../../src/kit/questions/precision';
import { marksBy } from '../../../src/kit/slips/slip';
import { askedAt } from '../../../src/practice/drawing/generate';
import { LATEST_EDITION } from '../../../src/practice/drawing/seed';
import { canWalk, NEW_ATTEMPT, withAnswer, withHint, withWalk } from '../../../src/practice/marking/attempt';
import { hintSteps } from '../../../src/practice/marking/hints';
import { isAccepted, mark } from '../../../src/practice/marking/mark';
import { exampleSlips } from '../../support/slips';

const SEED = { edition: LATEST_EDITION, number: 7 };

describe.each(Object.values(topics))('$id', (topic) => {
  const run = () => topic.kinds.map((_, index) => askedAt(topic, { seed: SEED, place: index + 1 }).question);
  const numerical = () => run().filter(({ choices }) => !choices);

  test('names a slip, hints as far as its step, and counts the first try alone', () => {
    for (const question of run().filter(({ slips }) => slips.length)) {
      const [slip] = question.slips;
      const send = (attempt, value) => withAnswer(attempt, question, answerValue(value, question.precision));
      const missed = send(NEW_ATTEMPT, slip.value);
      expect(missed, question.text).toMatchObject({ firstTry: 'missed', slip: { id: slip.id } });
      const hinted = withHint(missed, question, slip.step);
      expect(hintSteps(question, hinted.hints).at(-1).title).toBe(question.steps[slip.step].title);
      expect(send(hinted, question.answer)).toMatchObject({ firstTry: 'missed', mark: { outcome: 'right' } });
    }
  });

  test('takes a learner who is lost through the working, to the answer', () => {
    for (const question of numerical()) {
      let attempt = withAnswer(NEW_ATTEMPT, question, '987654321');
      expect(canWalk(attempt, question), question.text).toBe(true);
      attempt = withWalk(attempt, '987654321');
      for (const { figure } of workLines(question.lines)) attempt = withAnswer(attempt, question, figure);
      expect(attempt.walk, question.text).toMatchObject({ at: question.lines.length, stumbles: [] });
    }
  });

  test('has its example’s slips, which a teacher’s question with the same numbers names too', () => {
    for (const { worked, result, slips, precision, text } of numerical()) {
      const markers = exampleSlips[worked.definition.id];
      const defined = marksBy(markers[result], worked).slips;
      const shared = slips.filter(({ id, value }) =>
        defined.some((each) => each.id === id && each.value.eq(value)),
      );
      expect(shared.length, text).toBeGreaterThan(0);
      const own = ownQuestion({ worked }, result, () => text, markers);
      const marks = shared.map(({ value }) => mark(own, answerValue(value, precision)));
      expect(marks.filter((each) => each.slip && !isAccepted(each)).length, text).toBeGreaterThan(0);
    }
  });
});

test('every example and topic has the tests that hold it to a separate calculation', () => {
  const wanted = [
    ...globSync('src/topics/*/*/definition.ts').map((file) =>
      file.replace(/.definition\.ts$/, '.shown.test.ts'),
    ),
    ...Object.keys(topics).map((slug) => `src/topics/${slug}/practice.test.ts`),
  ].map((file) => file.replace('src', 'tests'));
  expect(wanted.filter((file) => !existsSync(file))).toEqual([]);
});
