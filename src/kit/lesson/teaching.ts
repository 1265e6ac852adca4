import type { Decimal } from '../../engine/basics/decimal';
import type { Figure } from '../example/figure';
import type { Outcome } from '../example/outcome';
import type { Marks } from '../slips/growth-marks';
import type { Diagram, Guess } from '../pictures/picture';

/** What a lesson's prose needs beyond the example's outcome. A name is always a key, if only of undefined. */
export interface Notes {
  figures?: Record<string, Figure | undefined>;
  words?: Record<string, string>;
  flags?: Record<string, boolean>;
}

type Named<Values, Made> = Record<string, { make(values: Values, outcome: Outcome): Made }['make']>;

/** How a lesson teaches one example: pure functions of the reader's values. It loads with the lesson alone. */
export interface Teaching<Values = Record<string, unknown>> {
  notes?(values: Values, outcome: Outcome): Notes;
  /** Changes to the reader's values, for prompts and for figures `with` them. Undefined where one makes no sense. */
  variations?: Named<Values, Partial<Values> | undefined>;
  diagrams?: Named<Values, Diagram>;
  guesses?: Named<Values, Guess>;
}

/** The slips and other roundings of each blank, by the name of its figure. They load when one is first answered. */
export type BlankMarks<Values = Record<string, unknown>> = Named<Values, Marks>;

/** A result that the example has at these inputs. */
export function resultOf({ results }: Outcome, name: string): Decimal {
  const figure = results[name];
  if (!figure) throw new Error(`There is no result "${name}" for these inputs.`);
  return figure.value;
}
