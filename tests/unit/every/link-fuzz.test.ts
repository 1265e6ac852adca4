import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { definitions } from '../../../src/catalog/all-examples';
import { evaluate } from '../../../src/kit/example/evaluate';
import { linkQuery, readLink } from '../../../src/kit/example/link';

const PIECES = [
  ...'0123456789.,-+/ %$&=#?<>"\\{}e',
  '1e999',
  '__proto__',
  'months',
  '%00',
  '%ff',
  'NaN',
  '2024-',
];
const anyText = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 20 }),
  fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 8 }),
);

describe.each(Object.values(definitions))('a link to $id', (definition) => {
  const names = Object.keys(definition.inputs);
  const follow = (query) => evaluate(definition, readLink(definition, new URLSearchParams(query)));
  const refusalsOf = ({ readings }) =>
    Object.values(readings).flatMap(({ ok, message }) => (ok ? [] : message));

  test('gives an answer or a named refusal whatever it holds, and the same when passed on', async () => {
    const parameter = fc.tuple(fc.constantFrom(...names, 'constructor', 'utm_source'), anyText);
    const check = (parameters) => {
      const query = parameters.map((pair) => pair.join('=')).join('&');
      const first = follow(query);
      const refusals = refusalsOf(first);
      expect(Boolean(first.worked)).toBe(refusals.length === 0);
      for (const message of refusals) expect(message).toMatch(/^\S.{10,}[.?]$/s);

      const second = follow(linkQuery(definition, readLink(definition, new URLSearchParams(query))));
      expect(second.worked?.outcome.summary).toBe(first.worked?.outcome.summary);
      expect(refusalsOf(second)).toEqual(refusals);
    };
    await fc.assert(fc.property(fc.array(parameter, { maxLength: 3 }), check), { numRuns: 60 });
  });

  test('has a value of a million characters refused, without repeating it', () => {
    for (const name of names) {
      const reading = definition.inputs[name].read('1'.repeat(1_000_000));
      expect(reading.ok, name).toBe(false);
      expect(reading.message.length, name).toBeLessThan(200);
    }
  });
});
