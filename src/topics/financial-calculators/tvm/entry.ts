import type { Decimal } from '../../../engine/basics/decimal';
import tvm from './definition';
import type { Texts } from '../../../kit/inputs/input';
import { evaluate, fieldTexts } from '../../../kit/example/evaluate';
import { type Figure, figureValue } from '../../../kit/example/figure';
import { linkQuery } from '../../../kit/example/link';
import type { Key } from '../../../kit/subjects/time-value/key-names';
import type { KeyProblem } from '../../../kit/keys/keys';

/** All that a BA II Plus takes in one entry. */
const TYPED_DIGITS = 10;
/** As many as `tvm` reads of a percent. */
const RATE_PLACES = 10;
const LINKED_PLACES = 16;

/** A problem as it is keyed in. */
export interface Entry {
  /** The digits to type for each key, with any minus. For the unknown, the answer as it is displayed. */
  typed: Record<Key, string>;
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
  const known = Object.entries(values).filter(([key]) => key !== solve);
  const textsBy = (write: (value: Decimal) => string): Texts =>
    Object.fromEntries(known.map(([key, value]) => [key, write(value)]));

  const linked = textsBy((value) => value.toDecimalPlaces(LINKED_PLACES).toFixed());
  const texts = fieldTexts(tvm, { ...linked, solve, py: String(py), cy: String(cy), timing });
  const answer = evaluate(tvm, texts).worked?.outcome.results.answer;
  if (!answer) return undefined;
  const typed = { ...textsBy(typedDigits), [solve]: displayed(answer) } as Entry['typed'];
  return { typed, query: linkQuery(tvm, texts) };
}
