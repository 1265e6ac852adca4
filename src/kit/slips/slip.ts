import type { Decimal } from '../../engine/basics/decimal';
import type { Definition, OutcomeOf, ResultName, ValuesOf } from '../example/definition';
import type { Worked } from '../example/evaluate';

/** One of an example's steps: the first that uses this formula, or the one with this number. */
export type StepName = string | number;

/** A mistake that learners make. Its id is stored in their progress, so it never changes. */
export interface Mistake {
  id: string;
  /** A few words, fit for a teacher's key: "Rate not halved". */
  name: string;
  /** What went wrong and what to do instead, without the answer. */
  advice: string;
}

/** A mistake, worked out for one set of numbers. */
export interface Slip extends Mistake {
  value: Decimal;
  /** Where it happens. The step that reaches the answer, unless told. */
  step?: StepName | undefined;
  /** It can land near the answer, so practice rejects no draw for it, and drops it where it does not stand apart. */
  optional?: boolean;
}

/** Another right answer, reached by rounding at another moment. */
export interface Rounding {
  value: Decimal;
  /** Completes "That comes from …". */
  cause: string;
  /** Rejects no draw, so adding one changes no question. */
  optional?: boolean;
}

/** What else than the answer a marker knows. */
export interface Marks {
  slips: Slip[];
  roundings: Rounding[];
}

/** `false` or `undefined` stands for one that cannot happen at these inputs. */
export type Possible<Item> = (Item | false | undefined)[];

export type Marker<Example extends Definition = Definition> = {
  // A method, so that one example's marker passes for any example's.
  mark(
    values: ValuesOf<Example>,
    outcome: OutcomeOf<Example>,
  ): Possible<Slip> | { slips?: Possible<Slip>; roundings: Possible<Rounding> };
}['mark'];

/** An example's slips.ts: for each result, its slips and other roundings at any inputs that give it. */
export type SlipsOf<Example extends Definition = Definition> = Partial<
  Record<ResultName<Example>, Marker<Example>>
>;

/** Leaves out what has no value at these inputs, such as a slip that divides by a rate of zero. */
export function marksBy(marker: Marker | undefined, { values, outcome }: Worked): Marks {
  const made = marker?.(values, outcome) ?? [];
  const { slips = [], roundings } = Array.isArray(made) ? { slips: made, roundings: [] } : made;
  const real = <Item extends { value: Decimal }>(items: Possible<Item>): Item[] =>
    items.flatMap((item) => (item && item.value.isFinite() ? item : []));
  return { slips: real(slips), roundings: real(roundings) };
}
