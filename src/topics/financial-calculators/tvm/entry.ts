import type { Decimal } from '../../../engine/basics/decimal';
import tvm from './definition';
import { evaluate, fieldTexts } from '../../../kit/example/evaluate';
import { type Figure, figureValue } from '../../../kit/example/figure';
import { linkQuery } from '../../../kit/example/link';
import { type Key, KEYS } from '../../../kit/subjects/time-value/key-names';
import type { KeyProblem } from '../../../kit/keys/keys';

/** All that a BA II Plus takes in one entry. */
const TYPED_DIGITS = 10;
/** As many as `tvm` reads of a percent. */
const RATE_PLACES = 10;
const LINKED_PLACES = 16;

/** A problem as it is keyed in. */
export interface Entry {
  /** The digits to type for a key, with any minus. For the unknown, the answer as it is displayed. */
  typed(key: Key): string;
  /** Opens `tvm` with the same values. */
  query: string;
}

const displayed = (answer: Figure): string =>
  answer.kind === 'money' ? figureValue(answer) : figureValue(answer).replace(/\.0+$|(\.\d*?)0+$/, '$1');

/** Never cuts into the cents. */
function typedDigits(value: Decimal): string {
  return value.toDecimalPlaces(Math.max(2, TYPED_DIGITS - 1 - Math.max(value.e, 0))).toFixed();
}

/** The answer comes from `tvm` itself, so it is what the link shows. Undefined if the values are past its limits. */
export function entryOf(problem: KeyProblem): Entry | undefined {
  const { solve, n, iy, pv, pmt, fv, py, cy, timing } = problem;
  const values = { n, iy: iy.times(100).toDecimalPlaces(RATE_PLACES), pv, pmt, fv };
  const known = KEYS.filter((key) => key !== solve);
  const linked = Object.fromEntries(
    known.map((key) => [key, values[key].toDecimalPlaces(LINKED_PLACES).toFixed()]),
  );
  const texts = fieldTexts(tvm, { ...linked, solve, py: String(py), cy: String(cy), timing });
  const answer = evaluate(tvm, texts).worked?.outcome.results.answer;
  if (!answer) return undefined;
  return {
    typed: (key) => (key === solve ? displayed(answer) : typedDigits(values[key])),
    query: linkQuery(tvm, texts),
  };
}
