import type { Definition, OutcomeOf, ValuesOf } from '../example/definition';
import type { Figure } from '../example/figure';
import type { Marker } from '../slips/slip';
import type { Diagram, Guess } from '../pictures/picture';

/** What a lesson's prose needs beyond the example's outcome. A name is always a key, if only of undefined. */
export interface Notes {
  figures?: Record<string, Figure | undefined>;
  words?: Record<string, string>;
  flags?: Record<string, boolean>;
}

/** A function of the reader's values. It is a method, so that one example's teaching passes for any example's. */
export type FromValues<Example extends Definition, Made> = {
  make(values: ValuesOf<Example>, outcome: OutcomeOf<Example>): Made;
}['make'];

/** How a lesson teaches one example. It loads with the lesson alone. */
export interface Teaching<Example extends Definition = Definition> {
  notes?: FromValues<Example, Notes>;
  /** Changes to the reader's values, for prompts and for figures `with` them. Undefined where one makes no sense. */
  variations?: Record<string, FromValues<Example, Partial<ValuesOf<Example>> | undefined>>;
  diagrams?: Record<string, FromValues<Example, Diagram>>;
  guesses?: Record<string, FromValues<Example, Guess>>;
}

type FigureName<Taught> = Taught extends { notes(...given: never): { figures: infer Figures } }
  ? keyof Figures
  : string;

/** A lesson's blanks.ts: the slips of the figures that its notes add. A result's are in the example's slips.ts. */
export type Blanks<Example extends Definition = Definition, Taught = unknown> = Partial<
  Record<FigureName<Taught>, Marker<Example>>
>;
