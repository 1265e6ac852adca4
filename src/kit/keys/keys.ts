import type { Decimal } from '../../engine/basics/decimal';
import type { Timing } from '../../engine/time-value/time-value';
import type { Definition, ValuesOf } from '../example/definition';
import type { Key } from '../subjects/time-value/key-names';

/** One use of a financial calculator. Money received is positive, `iy` is a fraction, and the unknown is ignored. */
export interface KeyProblem extends Record<Key, Decimal> {
  /** What it finds: "The balance". */
  title: string;
  solve: Key;
  py: number;
  cy: number;
  timing: Timing;
  /** Explains the signs, and how to read the answer. */
  note: string;
}

/** The problems to key in, in order, or the reason why these inputs do not fit the five keys. */
export type Keys = KeyProblem[] | string;

/** An example's keys.ts. */
export type KeysOf<Example extends Definition = Definition> = (values: ValuesOf<Example>) => Keys;
