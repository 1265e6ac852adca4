import * as fc from 'fast-check';
import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { describe, expect, test } from 'vitest';
import { builtExample } from '../../../src/build/authoring/built-example';
import { definitions } from '../../../src/catalog/all-examples';
import { evaluate, fieldTexts, mapInputs } from '../../../src/kit/example/evaluate';
import { linkQuery, readLink } from '../../../src/kit/example/link';
import { commonParts } from '../../../src/islands/runtime/common-parts';
import { sweptRuns } from '../../sweeps';
import { arbitraryInputs } from '../../support/arbitrary-inputs';

const NEVER_SHOWN =
  /NaN|Infinity|undefined|\[object|[-−]\$?0\.0+(?![\d.…])|(?<![\d.,])1 (half-)?(year|month|period|payment|day)s\b/;

/** Every view of an example as HTML. Rendering throws if a formula or one of its slots is missing. */
function everyView(example) {
  const { results, words = {}, charts, tables, summary } = example.worked.outcome;
  const named = { Result: results, Words: words, Chart: charts, DataTable: tables };
  const parts = Object.entries(named).flatMap(([part, group]) =>
    Object.keys(group).map((name) => [part, name]),
  );
  return [...parts, ['Steps'], ['Convention']]
    .map(([part, name]) => renderToString(h(commonParts[part], { example, name })))
    .concat(summary);
}

describe.each(Object.values(definitions))('$id', (definition) => {
  test('gives clean figures and sentences in every view, or a reason, for any inputs in range', async () => {
    const built = builtExample(definition.id, 'test');
    const check = (given) => {
      const { worked, readings } = evaluate(definition, fieldTexts(definition, given));
      const reasons = Object.values(readings).flatMap((reading) => reading.message ?? []);
      const views = worked ? everyView({ ...built, worked }) : reasons;
      expect(views).not.toEqual([]);
      for (const view of views)
        expect(view.match(new RegExp(`.{0,60}(${NEVER_SHOWN.source}).{0,20}`))?.[0]).toBeUndefined();
    };
    await fc.assert(fc.property(arbitraryInputs(definition), check), sweptRuns(60));
  });

  test('reads back from its link the values that went in', async () => {
    const valuesOf = (texts) =>
      mapInputs(definition, (input, name) => JSON.stringify(input.read(texts[name]).value));
    const check = (texts, prefix) => {
      const params = new URLSearchParams(linkQuery(definition, texts, prefix));
      expect(valuesOf(readLink(definition, params, prefix))).toEqual(valuesOf(texts));
    };
    await fc.assert(
      fc.property(arbitraryInputs(definition), fc.constantFrom('', `${definition.id}.`), check),
      sweptRuns(60),
    );
  });

  test('has no parameters in its link at the defaults', () => {
    expect(linkQuery(definition, fieldTexts(definition))).toBe('');
  });
});
