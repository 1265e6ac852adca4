import { expect, test } from 'vitest';
import { definitions, formulasOf } from '../../../src/catalog/all-examples';
import { teachings } from '../../../src/catalog/all-teachings';
import { askableResults, ownQuestion } from '../../../src/classroom/assignment/own-question';
import { sceneOf } from '../../../src/kit/lesson/scene';
import { answerValue } from '../../../src/kit/questions/precision';
import { marksBy } from '../../../src/kit/slips/slip';
import { mark } from '../../../src/practice/marking/mark';
import { seededExamples } from '../../support/seeded-examples';
import { exampleSlips, lessonSlips } from '../../support/slips';
import { sweptRuns } from '../../sweeps';

const ids = Object.keys(definitions);

test.each(ids)('the slips of %s can be worked out and worded at any inputs', async (id) => {
  const formulas = Object.keys(formulasOf(id));
  for (const { worked, link } of await seededExamples(definitions[id], sweptRuns(50).numRuns)) {
    const scene = sceneOf({ worked, teaching: teachings[id] });
    for (const [name, marker] of Object.entries(lessonSlips[id])) {
      if (!scene.figure(name)) continue;
      for (const slip of marksBy(marker, worked).slips) {
        const where = `${slip.id} in ${name} at ${link}`;
        expect(`${slip.name} ${slip.advice}`, where).not.toMatch(/NaN|Infinity|undefined|\[object/);
        if (name in exampleSlips[id] && typeof slip.step === 'string')
          expect(formulas, where).toContain(slip.step);
      }
    }
  }
});

test.each(ids)('a teacher’s question from %s takes its answer, and names its slips', async (id) => {
  const named = new Set();
  for (const { worked, link } of await seededExamples(definitions[id], sweptRuns(15).numRuns)) {
    for (const result of askableResults(worked).filter((name) => name in exampleSlips[id])) {
      const question = ownQuestion({ worked }, result, () => '', exampleSlips[id]);
      const marked = (value) => mark(question, answerValue(value, question.precision));
      expect(marked(question.answer).outcome, `${result} at ${link}`).toBe('right');
      for (const slip of question.slips.filter(({ optional }) => optional)) {
        expect(marked(slip.value).outcome, `${slip.id} in ${result} at ${link}`).not.toBe('right');
        if (marked(slip.value).slip) named.add(slip.id);
      }
    }
  }
  expect(named.size).toBeGreaterThanOrEqual(2);
});
