import type { ExampleLink } from '../../numbers/reading';
import type { Input } from '../inputs/input';
import type { Computed } from './outcome';

export type Inputs = Record<string, Input<unknown>>;

export type ValuesOf<Declared extends Inputs> = {
  [Name in keyof Declared]: Declared[Name] extends Input<infer Value> ? Value : never;
};

/** A worked example: its inputs, and a pure function from their values to everything a view shows. */
export interface Definition<Declared extends Inputs = Inputs> {
  id: string;
  inputs: Declared;
  /** Throws NoAnswer when the inputs are each valid but have no answer together. The lazy views never throw it. */
  compute(values: ValuesOf<Declared>): Computed;
}

export function defineExample<Declared extends Inputs>(
  definition: Definition<Declared>,
): Definition<Declared> {
  return definition;
}

/** The reason, in the reader's terms, is shown beside the named input, with any link to an example that can answer. */
export class NoAnswer extends Error {
  readonly input: string;
  readonly link: ExampleLink | undefined;

  constructor(input: string, reason: string, link?: ExampleLink) {
    super(reason);
    this.input = input;
    this.link = link;
  }
}

/**
 * TeX, typeset when the site is built. `@{name}` is a slot for a step's value, a result or an input, tried
 * in that order. `\P`, `\r`, `\n` and `\t` are the four coloured quantities.
 */
export type Formulas = Record<string, { symbols?: string; numbers?: string }>;
