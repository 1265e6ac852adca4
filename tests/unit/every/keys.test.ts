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

/** A problem's amounts, with an unknown one found in floats from PV × growth + PMT × series + FV = 0. */
function amountsOf({ solve, n, iy, py, cy, timing, pv, pmt, fv }) {
  const i = (1 + iy / cy) ** (cy / py) - 1;
  const growth = (1 + i) ** n;
  const series = ((growth - 1) / i) * (timing === 'end' ? 1 : 1 + i);
  const found = {
    pv: -(pmt * series + +fv) / growth,
    pmt: -(pv * growth + +fv) / series,
    fv: -(pv * growth + pmt * series),
  };
  return { pv: +pv, pmt: +pmt, fv: +fv, [solve]: found[solve] };
}

/** The ways that a note gives a key's sign. */
const SIGN_CLAIMS = [
  [/(PV|PMT|FV) is negative/g, -1],
  [/(PV|PMT|FV) is positive/g, 1],
  [/(PV|PMT|FV) comes back/g, 1],
  [/you receive (PV|PMT|FV)/g, 1],
  [/pay (PV|PMT|FV)/g, -1],
  [/minus of (PV|PMT|FV)/g, -1],
];

test('each key has the sign that its note says', async () => {
  const met = new Set();
  for (const id of checked) {
    const model = await keysLoader(id)();
    for (const problem of model(workOut(definitions[id], {}).values))
      for (const [claim, sign] of SIGN_CLAIMS)
        for (const [words, key] of problem.note.matchAll(claim)) {
          expect(Math.sign(amountsOf(problem)[key.toLowerCase()]), `${id}: ${words}`).toBe(sign);
          met.add(claim);
        }
  }
  expect(met.size).toBe(SIGN_CLAIMS.length);
});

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
