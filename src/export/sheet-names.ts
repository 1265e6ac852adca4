import type { Decimal } from '../engine/basics/decimal';
import type { Span } from '../engine/dates/span';
import type { Worked } from '../kit/example/evaluate';
import { count, type Figure, price } from '../kit/example/figure';
import type { Input } from '../kit/inputs/input';
import type { Sheet, SheetValue } from '../kit/sheets/sheet';

/** A labelled cell that formulas know by name. */
export interface NamedCell {
  name: string;
  label: string;
  value: SheetValue;
  formula?: string;
  /** What it shows when its formula has no answer. */
  unanswered?: string | undefined;
  input?: Input<unknown>;
}

export const cellName = (name: string): string => name.replaceAll('-', '_');

/** What a choice's cell may hold: the same words that a link carries. */
export const choicesOf = (input?: Input<unknown>): string[] | undefined =>
  input?.options?.map(([value]) => value);

/** Rewrites each name and each [column] in a formula. Quoted text and functions are left alone. */
export function rewrite(
  formula: string,
  name: (name: string, offset: number) => string,
  column: (name: string, above: boolean) => string,
): string {
  return formula.replace(
    /"[^"]*"|\[(\w+)( above)?\]|\b[a-z]\w*/g,
    (token, columnName: string | undefined, above: string | undefined, offset: number) => {
      if (columnName) return column(columnName, Boolean(above));
      return token.startsWith('"') ? token : name(token, offset);
    },
  );
}

function inputValue({ kind }: Input<unknown>, value: unknown): SheetValue {
  if (kind === 'money' || kind === 'percent') return { kind, value } as Figure;
  if (kind === 'price') return price(value as Decimal);
  if (kind === 'years' || kind === 'number' || typeof value === 'number') return count(value as Decimal);
  return value as SheetValue;
}

/** Formulas need numbers, so a span is two cells: `term_months` and `term_days`. */
function spanCells(name: string, input: Input<unknown>, span: Span): NamedCell[] {
  return (['months', 'days'] as const).map((unit) => ({
    name: `${cellName(name)}_${unit}`,
    label: `${input.label}, ${unit}`,
    value: count(span[unit]),
    input,
  }));
}

/** The inputs in use. Free text, such as a pinned scenario, is no part of the calculation. */
export function inputCells({ definition, values }: Worked): NamedCell[] {
  const inputs = Object.entries(definition.inputs);
  const texts = Object.fromEntries(inputs.map(([name, input]) => [name, input.write(values[name])]));
  return inputs
    .filter(([, input]) => input.kind !== 'text' && input.usedWhen?.(texts) !== false)
    .flatMap(([name, input]) =>
      input.kind === 'span'
        ? spanCells(name, input, values[name] as Span)
        : { name: cellName(name), label: input.label, value: inputValue(input, values[name]), input },
    );
}

export function resultCells({ definition, outcome }: Worked, sheet: Sheet): NamedCell[] {
  return Object.entries(sheet.results).flatMap(([name, [label, formula, unanswered]]) => {
    if (!(name in outcome.results))
      throw new Error(`The sheet of "${definition.id}" has a result "${name}" that the example lacks.`);
    const value = outcome.results[name];
    return value ? { name: cellName(name), label, formula, value, unanswered } : [];
  });
}

export function workingCells({ working = {} }: Sheet): NamedCell[] {
  return Object.entries(working).map(([name, [label, formula, value, unanswered]]) => ({
    name,
    label,
    formula,
    value,
    unanswered,
  }));
}

/** Looks a name up, and says what was expected if it is not there. */
export function named<Found>(known: Map<string, Found>, name: string): Found {
  const found = known.get(name);
  if (found !== undefined) return found;
  throw new Error(`A sheet formula names "${name}"; expected one of ${[...known.keys()].join(', ')}.`);
}
