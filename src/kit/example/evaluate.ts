import { currency } from '../../numbers/currency';
import type { Reading } from '../../numbers/reading';
import { type Definition, NoAnswer, type OutcomeOf, type ValuesOf } from './definition';
import { figureText } from './figure';
import type { Input, Texts } from '../inputs/input';
import { type FormulaUse, outcomeFrom } from './outcome';

/** An example worked out for one set of values. */
export interface Worked<Example extends Definition = Definition> {
  definition: Example;
  values: ValuesOf<Example>;
  outcome: OutcomeOf<Example>;
}

export interface Evaluation {
  readings: Record<string, Reading<unknown>>;
  /** Absent when an input is refused, or there is no answer. */
  worked?: Worked;
}

export function mapInputs<Mapped>(
  definition: Definition,
  map: (input: Input<unknown>, name: string) => Mapped,
): Record<string, Mapped> {
  return Object.fromEntries(
    Object.entries(definition.inputs).map(([name, input]) => [name, map(input, name)]),
  );
}

const lastRead = new WeakMap<Input<unknown>, [text: string, reading: Reading<unknown>]>();

/** An edit changes one field, so the others give back the very reading they had. */
export function readField(input: Input<unknown>, text: string): Reading<unknown> {
  let last = lastRead.get(input);
  if (last?.[0] !== text) lastRead.set(input, (last = [text, input.read(text)]));
  return last[1];
}

/** Makes the changes. Changed text may set other inputs, and loses the words that a later change contradicts. */
export function withChanges(definition: Definition, texts: Texts, changes: Texts): Texts {
  const all = { ...texts, ...changes };
  mapInputs(definition, (input, name) => {
    const reading = readField(input, all[name] ?? input.initial);
    if (!reading.ok || !reading.sets) return;
    if (all[name] !== texts[name]) Object.assign(all, reading.sets);
    else if (Object.entries(reading.sets).some(([other, text]) => all[other] !== text))
      all[name] = input.show(reading.value);
  });
  return all;
}

/** The field texts for the given inputs, and defaults for the rest. Plain values are shown in the site's style. */
export function fieldTexts(definition: Definition, given: Texts = {}): Texts {
  const texts = mapInputs(definition, (input, name) => {
    const text = given[name] ?? input.initial;
    const reading = input.read(text);
    return reading.ok && (input.options || input.write(reading.value) === text)
      ? input.show(reading.value)
      : text;
  });
  return withChanges(definition, {}, texts);
}

export function evaluate(definition: Definition, texts: Texts): Evaluation {
  const readings = mapInputs(definition, (input, name) =>
    readField(input, input.usedWhen?.(texts) === false ? input.initial : (texts[name] ?? input.initial)),
  );
  const values: Worked['values'] = {};
  for (const [name, reading] of Object.entries(readings)) {
    if (!reading.ok) return { readings };
    values[name] = reading.value;
  }
  mapInputs(definition, (input, name) => {
    const note = input.doubt?.(texts[name] ?? input.initial, values);
    if (note) readings[name] = { ok: true, value: values[name], note, instead: [] };
  });
  try {
    return { readings, worked: { definition, values, outcome: outcomeFrom(definition.compute(values)) } };
  } catch (error) {
    if (!(error instanceof NoAnswer)) throw error;
    // Unfinished, because "2" on the way to "20000" is often a goal already passed.
    return {
      readings: {
        ...readings,
        [error.input]: { ok: false, message: error.message, unfinished: true, link: error.link },
      },
    };
  }
}

/** For inputs that an author or a generator chose: a refusal is their mistake, so it throws. */
export function workOut(definition: Definition, given: Texts = {}): Worked {
  const { readings, worked } = evaluate(definition, fieldTexts(definition, given));
  if (worked) return worked;
  const refusals = Object.entries(readings).flatMap(([name, reading]) =>
    reading.ok ? [] : `${name}=${given[name] ?? ''}: ${reading.message}`,
  );
  throw new Error(`Example "${definition.id}" refuses ${refusals.join(' ')}`);
}

/** The text for a formula's slot: the step's own value, else a result, else an input. `currency-units` is a word. */
export function slotText(
  { definition, values, outcome }: Worked,
  use: FormulaUse,
  name: string,
): string | undefined {
  if (name === 'currency-units') return currency.units;
  const result = outcome.results[name];
  return (
    use.values?.[name] ?? (result ? figureText(result) : definition.inputs[name]?.inFormula(values[name]))
  );
}
