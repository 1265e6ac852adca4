import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { filledTypeset } from '../../../src/build/typeset/formula-templates';
import { evaluate, slotText } from '../../../src/examples/model/evaluate';
import { linkQuery, readLink } from '../../../src/examples/model/link';
import { topics } from '../../../src/practice/catalog';
import { questionAt } from '../../../src/practice/generate/generate';
import { hintCount, hintSteps } from '../../../src/practice/marking/hints';
import { mark } from '../../../src/practice/marking/mark';
import { answerText, answerValue } from '../../../src/practice/marking/precision';
import { sweptRuns } from '../../sweeps';

const seeds = fc.integer({ min: 0, max: 999_999_999 }).map((number) => ({ edition: 1, number }));

const kinds = Object.values(topics).flatMap((topic) =>
  topic.kinds.map((kind, index) => ({ name: `${topic.id}: ${kind.id}`, topic, place: index + 1 })),
);

function expectMarking(question) {
  const { answer, precision, slips, roundings } = question;
  for (const write of [answerText, answerValue]) {
    expect(mark(question, write(answer, precision)).outcome).toBe('right');
    for (const { id, value } of slips) {
      expect(mark(question, write(value, precision))).toMatchObject({ outcome: 'wrong', slip: { id } });
    }
    for (const { value } of roundings) {
      expect(mark(question, write(value, precision)).outcome).toMatch(/^(right|rounding)$/);
    }
  }
  expect(slips.length).toBeGreaterThanOrEqual(2);
  expect(new Set(slips.map(({ id }) => id)).size).toBe(slips.length);
}

/** The text of every slot that a step's formula fills, by way of the build's own check of slot names. */
function slotsOf({ worked }, use) {
  const texts = [];
  filledTypeset(worked.definition.id)(use.formula, (name) => {
    texts.push(slotText(worked, use, name));
    return texts.at(-1);
  });
  return texts;
}

function expectNothingGivenAway(question) {
  const answer = answerText(question.answer, question.precision);
  const steps = hintSteps(question, hintCount(question));
  const worked = steps.filter(({ isWorked }) => isWorked);
  const words = [question.hint, ...question.slips.flatMap(({ name, advice }) => [name, advice])]
    .concat(worked.map(({ text }) => text))
    .flatMap((text) => text.split(/[.,:]?(?: |$)/));
  expect(words).not.toContain(answer);
  expect(worked.flatMap(({ use }) => (use ? slotsOf(question, use) : []))).not.toContain(answer);
  expect(steps.at(-1).isWorked).toBe(false);
}

function expectSolution(question) {
  const { worked, inputs, result, answer, steps, text, hint, slips } = question;
  const { definition } = worked;
  const linked = evaluate(
    definition,
    readLink(definition, new URLSearchParams(linkQuery(definition, inputs))),
  );
  expect(linked.worked.outcome.results[result].value.toFixed()).toBe(answer.toFixed());

  const prose = [text, hint, ...slips.flatMap(({ name, advice }) => [name, advice])];
  const working = steps.flatMap((step) => [step.text, ...(step.use ? slotsOf(question, step.use) : [])]);
  expect([...prose, ...working].join(' ')).not.toMatch(
    /NaN|Infinity|undefined|\[object|\b(?<!\.)1 (year|month)s/,
  );
  // The solution numbers its own steps, so a sentence that cites the example's numbers would mislead.
  expect(working.join(' ')).not.toMatch(/steps? \d/);
  expect(prose.join(' ')).not.toMatch(/\b[Aa] (8|11|18)\b| {2}/);
}

describe.each(kinds)('$name', ({ topic, place }) => {
  test('accepts its answer, diagnoses each slip as itself, and keeps the answer out of the hints', async () => {
    const property = fc.property(seeds, (seed) => {
      const question = questionAt(topic, seed, place);
      expectMarking(question);
      expectNothingGivenAway(question);
      expectSolution(question);
    });
    await fc.assert(property, { ...sweptRuns(Number(process.env.PRACTICE_RUNS ?? 30)), endOnFailure: true });
  });
});

test.each(Object.values(topics))('$id has at least three kinds, each with its own name', ({ kinds }) => {
  expect(new Set(kinds.map(({ id }) => id)).size).toBe(kinds.length);
  expect(kinds.length).toBeGreaterThanOrEqual(3);
});
