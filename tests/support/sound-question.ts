import { expect } from 'vitest';
import { filledTypeset } from '../../src/build/typeset/formula-templates';
import { evaluate, slotText } from '../../src/kit/example/evaluate';
import { linkQuery, readLink } from '../../src/kit/example/link';
import { hintCount, hintSteps } from '../../src/practice/marking/hints';
import { mark } from '../../src/practice/marking/mark';
import { answerText, answerValue } from '../../src/kit/questions/precision';

// What holds for every question, whatever it asks.

export function expectMarking(question) {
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
  if (question.choices) return;
  expect(slips.length).toBeGreaterThanOrEqual(2);
  const ids = slips.filter(({ optional }) => !optional).map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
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

export function expectNothingGivenAway(question) {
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

export function expectSolution(question) {
  const { worked, inputs, result, answer, steps, text, hint, slips, choices } = question;
  const { definition } = worked;
  const linked = evaluate(
    definition,
    readLink(definition, new URLSearchParams(linkQuery(definition, inputs))),
  );
  expect(linked.worked.outcome.results[result].value.toFixed()).toBe(
    (choices ? worked.outcome.results[result].value : answer).toFixed(),
  );

  const prose = [text, hint, ...slips.flatMap(({ name, advice }) => [name, advice])];
  prose.push(...(choices ?? []).flatMap((choice) => [choice.text, choice.reply]));
  const working = steps.flatMap((step) => [step.text, ...(step.use ? slotsOf(question, step.use) : [])]);
  expect([...prose, ...working].join(' ')).not.toMatch(
    /NaN|Infinity|undefined|\[object|\b(?<!\.)1 (year|month)s/,
  );
  // The solution numbers its own steps, so a sentence that cites the example's numbers would mislead.
  expect(working.join(' ')).not.toMatch(/steps? \d/);
  expect(prose.join(' ')).not.toMatch(/\b[Aa] (8|11|18)\b| {2}/);
}
