import type { Decimal } from '../../engine/basics/decimal';
import type { Definition, ResultName, ValuesOf } from '../example/definition';
import { mapInputs, type Worked, workOut } from '../example/evaluate';
import { type Figure, figureText } from '../example/figure';
import type { Texts } from '../inputs/input';

/** The link texts for these values, and defaults for the rest. */
export function textsOf(definition: Definition, values: Record<string, unknown>): Texts {
  return mapInputs(definition, (input, name) => (name in values ? input.write(values[name]) : input.initial));
}

/** Works an example out by way of its link texts, so that the link to it is sure to give the same figures. */
export function work<Example extends Definition>(
  definition: Example,
  values: Partial<ValuesOf<Example>>,
): Worked<Example> {
  return workOut(definition, textsOf(definition, values)) as Worked<Example>;
}

export function figureOf({ definition, outcome }: Worked, result: string): Figure {
  const figure = outcome.results[result];
  if (!figure) throw new Error(`Example "${definition.id}" has no result "${result}" for these inputs.`);
  return figure;
}

export function valueOf<Example extends Definition>(
  worked: Worked<Example>,
  result: ResultName<Example>,
): Decimal {
  return figureOf(worked, result).value;
}

export function textOf<Example extends Definition>(
  worked: Worked<Example>,
  result: ResultName<Example>,
): string {
  return figureText(figureOf(worked, result));
}
