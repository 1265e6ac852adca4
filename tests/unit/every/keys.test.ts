import { describe, expect, test } from 'vitest';
import { Decimal } from '../../../src/engine/basics/decimal';
import { definitions } from '../../../src/catalog/all-examples';
import { entryOf } from '../../../src/topics/financial-calculators/tvm/entry';
import { keysLoader } from '../../../src/catalog/keys';
import { workOut } from '../../../src/kit/example/evaluate';
import { figureValue } from '../../../src/kit/example/figure';
import { readLink } from '../../../src/kit/example/link';
import { casesOf } from '../../spreadsheets/cases';
import { casesFor } from '../../support/example-cases';
import { seededExamples } from '../../support/seeded-examples';

const { tvm } = definitions;
const checked = Object.keys(definitions).filter((id) => casesFor(id).keysGive);

const answerAt = (query) =>
  workOut(tvm, readLink(tvm, new URLSearchParams(query))).outcome.results.answer.value;

/** The example's figures and the calculator's, as printed. Nothing if the keys do not fit. */
function bothWays({ definition, values, outcome }, keys) {
  // The calculator's display is rounded to the nearest cent, and the note says so.
  if (typeof keys === 'string' || values.rounding === 'up') return [];
  const gives = casesFor(definition.id).keysGive;
  return keys.slice(-gives.length).map((problem, index) => {
    const [name, read = (answer) => answer] = gives[index];
    const own = outcome.results[name];
    const entry = entryOf(problem);
    const keyed = entry && { ...own, value: read(answerAt(entry.query), values, problem) };
    return { own, keyed };
  });
}

test('every example with keys is checked', () => {
  expect(checked, 'the examples with keysGive in their cases').toEqual(
    Object.keys(definitions).filter(keysLoader),
  );
});

describe.each(checked)('%s', (id) => {
  const definition = definitions[id];

  test('each link to tvm gives the example’s own answer, for every choice and kind of number', async () => {
    const model = await keysLoader(id)();
    const pairs = casesOf(definition).flatMap((given) => {
      const worked = workOut(definition, given);
      return bothWays(worked, model(worked.values)).map((pair) => ({ ...pair, given }));
    });
    expect(pairs.length).toBeGreaterThan(5);
    for (const { own, keyed, given } of pairs)
      expect(keyed && figureValue(keyed), JSON.stringify(given)).toBe(figureValue(own));
  });

  test('and for seeded inputs, as nearly as a rate with ten places allows', async () => {
    const model = await keysLoader(id)();
    for (const { worked, link } of await seededExamples(definition, 25)) {
      for (const { own, keyed } of bothWays(worked, model(worked.values)).filter((pair) => pair.keyed)) {
        const gap = new Decimal(figureValue(keyed)).minus(figureValue(own)).abs();
        expect(gap.toNumber(), link).toBeLessThanOrEqual(own.value.abs().toNumber() * 1e-9);
      }
    }
  });
});
