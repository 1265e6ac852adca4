import type { ExampleLink } from '../../numbers/reading';
import type { Decimal } from '../../engine/basics/decimal';
import type { Input } from '../inputs/input';
import type { Computed, Outcome, Results } from './outcome';

export type Inputs = Record<string, Input<unknown>>;

type ValuesFor<Declared> = {
  [Name in keyof Declared]: Declared[Name] extends Input<infer Value> ? Value : never;
};

/** A worked example: its inputs, and a pure function from their values to everything a view shows. */
export interface Definition<
  Declared extends Inputs = Inputs,
  Found extends Results = Results,
  Word extends string = string,
  Flag extends string = string,
> {
  id: string;
  inputs: Declared;
  /**
   * For an example that looks rates up in a table that grows. Homework adds `input` as `rates`, the last announcement
   * to use. `latest` is its text for the table as it is now.
   */
  announced?: { input: Input<unknown>; latest: string };
  /** A product of the US or Canada, which is written in dollars whatever the reader has chosen. */
  keepsDollars?: true;
  /** Throws NoAnswer when the inputs are each valid but have no answer together. The lazy views never throw it. */
  compute(values: ValuesFor<Declared>): Computed<Found, Word, Flag>;
}

/** Infers the names of the inputs, results, words and flags, so that the compiler checks every use of them. */
export function defineExample<
  Declared extends Inputs,
  Found extends Results,
  Word extends string = never,
  Flag extends string = never,
>(definition: Definition<Declared, Found, Word, Flag>): Definition<Declared, Found, Word, Flag> {
  return definition;
}

// Each of these takes `typeof definition`.

/** It also takes the type of the inputs alone, for code that the definition itself imports. */
export type ValuesOf<Example extends Definition | Inputs> = ValuesFor<
  Example extends Definition ? Example['inputs'] : Example
>;

export type InputName<Example extends Definition> = keyof Example['inputs'] & string;

type Made<Example extends Definition> = ReturnType<Example['compute']>;

export type ResultName<Example extends Definition> = keyof Made<Example>['results'] & string;

export type OutcomeOf<Example extends Definition> = Omit<Outcome, 'results' | 'words' | 'flags'> &
  Required<Pick<Made<Example>, 'results' | 'words' | 'flags'>>;

/** The value of a result that the example has only at some inputs, for code that runs only at those. */
export function resultOf<Found extends Results>(
  { results }: { results: Found },
  name: keyof Found & string,
): Decimal {
  const figure = results[name];
  if (!figure) throw new Error(`There is no result "${name}" for these inputs.`);
  return figure.value;
}

/**
 * The reason, in the reader's terms, is shown beside the named input, with any link to an example that can answer.
 * Give it the type of the values, which checks that name: `new NoAnswer<Values>('years', …)`.
 */
export class NoAnswer<Values extends object = object> extends Error {
  readonly input: string;
  readonly link: ExampleLink | undefined;

  constructor(input: NoInfer<keyof Values & string>, reason: string, link?: ExampleLink) {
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
