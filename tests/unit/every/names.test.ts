import { describe, expect, test } from 'vitest';
import { definitions, formulasOf } from '../../../src/catalog/all-examples';
import { withRatesInput } from '../../../src/classroom/assignment/pinned-rates';
import { evaluate, fieldTexts } from '../../../src/kit/example/evaluate';
import { seededExamples } from '../../support/seeded-examples';
import { sweptRuns } from '../../sweeps';

// An input cannot take its type from the definition that it is part of, so what it says of its neighbors is tried here.

/** Texts that note each name that is asked of them. */
function watched(texts, asked) {
  return new Proxy(texts, { get: (target, name) => (asked.add(name), target[name]) });
}

const REFUSED = ['$100 a month', '4.5% APY', '5% compounded monthly', '5% APR'];

describe.each(Object.values(definitions))('$id', (definition) => {
  const { id, inputs } = definition;

  test('has every input that one of its inputs names', () => {
    const texts = fieldTexts(definition);
    const asked = new Set();
    for (const input of Object.values(inputs)) {
      for (const name of [input.compounding, input.repeats]) if (typeof name === 'string') asked.add(name);
      for (const text of REFUSED) Object.keys(input.read(text).sets ?? {}).forEach((name) => asked.add(name));
      for (const [choice, { options = [] }] of Object.entries(inputs))
        for (const value of [texts[choice], ...options.map(([each]) => each)])
          input.usedWhen?.(watched({ ...texts, [choice]: value }, asked));
    }
    expect([...asked].filter((name) => !(name in withRatesInput(definition).inputs))).toEqual([]);
  });

  test('links only to inputs that the other example takes', async () => {
    const onward = (await seededExamples(definition, sweptRuns(200).numRuns)).flatMap(
      ({ worked }) => worked.outcome.onward ?? [],
    );
    const offered = Object.values(inputs).flatMap((input) =>
      REFUSED.flatMap((text) => {
        const reading = input.read(text);
        return (!reading.ok && (reading.link ?? input.link?.(reading, fieldTexts(definition)))) || [];
      }),
    );
    for (const { example, inputs: given = {} } of [...onward, ...offered]) {
      const other = definitions[example];
      expect(Object.keys(other.inputs)).toEqual(expect.arrayContaining(Object.keys(given)));
      expect(evaluate(other, fieldTexts(other, given)).worked).toBeDefined();
    }
  });

  test('has steps that say which result they reach', async () => {
    const formulas = formulasOf(id);
    for (const { worked, link } of await seededExamples(definition, 40)) {
      const { steps, results } = worked.outcome;
      for (const { formula, reaches } of steps) {
        const [, last] = /(?:=|\\to|\\approx)\s*@\{([\w-]+)\}$/.exec(formulas[formula].numbers ?? '') ?? [];
        if (results[last]) expect(reaches ?? formula, `the step ${formula} at ${link}`).toBe(last);
      }
    }
  });
});
