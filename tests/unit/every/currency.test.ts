import { afterAll, beforeAll, expect, test } from 'vitest';
import * as fc from 'fast-check';
import { definitions, formulasOf } from '../../../src/catalog/all-examples';
import { teachings } from '../../../src/catalog/all-teachings';
import { keysLoader } from '../../../src/catalog/keys';
import { evaluate, fieldTexts } from '../../../src/kit/example/evaluate';
import { currencyCoded } from '../../../src/numbers/currencies';
import { DOLLAR, setCurrency } from '../../../src/numbers/currency';
import { arbitraryInputs } from '../../support/arbitrary-inputs';
import { sweptRuns } from '../../sweeps';

const STRAY = /\$|(?<![\w-])(dollar|cent)s?(?![\w-])/i;

/** It stands in a fixed passage. */
const FIXED_DIAGRAM = 'climb-to-e';

// The modules are loaded in dollars, as on a page, so a sentence kept in a constant is found too.
beforeAll(() => setCurrency(currencyCoded('INR')));
afterAll(() => setCurrency(DOLLAR));

/** Every text in some data, with a table's first and last rows and each frame of a diagram. */
function textsIn(data) {
  if (typeof data === 'string') return [data];
  if (!data || typeof data !== 'object' || data.toFixed) return [];
  const rows = data.row && data.length ? [0, data.length - 1].map((at) => data.row(at, at + 1)) : [];
  const frames = data.frame ? Array.from({ length: data.steps?.count ?? 1 }, (_, at) => data.frame(at)) : [];
  return [...Object.values(data), ...rows, ...frames].flatMap(textsIn);
}

function shown(definition, keys, given) {
  const { readings, worked } = evaluate(definition, fieldTexts(definition, given));
  if (!worked) return textsIn(readings);
  const { values, outcome } = worked;
  const { notes, diagrams = {}, guesses = {} } = teachings[definition.id] ?? {};
  const makers = Object.entries({ notes, ...diagrams, ...guesses }).filter(
    ([name]) => name !== FIXED_DIAGRAM,
  );
  return textsIn([readings, outcome, keys?.(values), makers.map(([, make]) => make?.(values, outcome))]);
}

for (const definition of Object.values(definitions).filter(({ keepsDollars }) => !keepsDollars)) {
  test(`${definition.id} and its lesson have no dollar or cent in rupees`, async () => {
    const keys = await keysLoader(definition.id)?.();
    const zeros = Object.keys(definition.inputs).map((name) => ({ [name]: '0' }));
    const seeded = await fc.sample(arbitraryInputs(definition), sweptRuns(20).numRuns);
    const texts = [{}, ...zeros, ...seeded].flatMap((given) => shown(definition, keys, given));
    expect(texts).toEqual(expect.arrayContaining([expect.stringMatching(/₹|rupee/)]));
    const all = [...texts, ...textsIn([definition.inputs, formulasOf(definition.id)])];
    expect([...new Set(all.filter((text) => STRAY.test(text)))]).toEqual([]);
  });
}
