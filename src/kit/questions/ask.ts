import type { Definition, ResultName, ValuesOf } from '../example/definition';
import type { Worked } from '../example/evaluate';
import { type Marks, marksBy, type SlipsOf } from '../slips/slip';
import { work } from './work';

declare const isChecked: unique symbol;

/** One result of a worked example. It comes from `resultAt` or `ask`, where the compiler checks its name. */
export interface ResultAt<Example extends Definition = Definition> {
  worked: Worked<Example>;
  result: string & { [isChecked]: true };
}

export function resultIn<Example extends Definition>(
  worked: Worked<Example>,
  result: ResultName<Example>,
): ResultAt<Example> {
  return { worked, result: result as string as ResultAt['result'] };
}

export function resultAt<Example extends Definition>(
  example: Example,
  result: ResultName<Example>,
  values: Partial<ValuesOf<Example>>,
): ResultAt<Example> {
  return resultIn(work(example, values), result);
}

/** Slip ids. A published kind keeps the slips that it had, as they decide which numbers it draws. */
export interface SlipChoice {
  /** In this order. */
  only?: string[];
  without?: string[];
}

export type Ask<Example extends Definition> = (
  result: ResultName<Example>,
  values: Partial<ValuesOf<Example>>,
  choice?: SlipChoice,
) => ResultAt<Example> & Marks;

/** Gives a topic its `ask`: a result of the example at some values, with the example's slips for it. */
export function asking<Example extends Definition>(
  example: Example,
  markers: SlipsOf<Example>,
): Ask<Example> {
  return (result, values, { only, without = [] } = {}) => {
    const asked = resultAt(example, result, values);
    const { slips, roundings } = marksBy(markers[result], asked.worked);
    const chosen = only?.flatMap((id) => slips.filter((slip) => slip.id === id)) ?? slips;
    return { ...asked, roundings, slips: chosen.filter(({ id }) => !without.includes(id)) };
  };
}
